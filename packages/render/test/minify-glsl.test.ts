import { expect, test } from 'vitest'
import { minifyGlsl, minifyShaders } from '../../../tools/minify-glsl.ts'

// The browser tests draw with minified shaders. These are the cases that no shader has yet.
test.each([
  ['float a = b - -c + +d; // why\nfloat e = a /* so */ / 2;', 'float a=b- -c+ +d;float e=a/2;'],
  ['vec2(0.5, 10.0) * 1.05 * v2.0 * 1.0e3 * 100.01', 'vec2(.5,10.)*1.05*v2.0*1.0e3*100.01'],
  ['return 0.5;', 'return .5;'],
  ['a;\n  #define  A (1.0) // one\n#endif\n\nb;', 'a;\n#define A (1.0)\n#endif\nb;'],
  ['a - $ + $.0;\n  $\n', 'a- $ + $.0;\n$\n'],
])('%j is minified as %j', (source, wanted) => {
  expect(minifyGlsl(source)).toBe(wanted)
})

const transform = (code) => minifyShaders().transform(code, '/packages/a.ts').code

test('only marked templates change, nested ones among them', () => {
  const code = `f(\`a + b\`, /* glsl */ \`c + d\${g(/* glsl */ \`e + f\`)}g + h\`)`
  expect(transform(code)).toBe(`f(\`a + b\`, /* glsl */ \`c+d\${g(/* glsl */ \`e+f\`)}g+h\`)`)
})

test('an expression in a comment fails the build, as it would turn into code', () => {
  expect(() => transform(`/* glsl */ \`// at most \${most}\n\``)).toThrow(/holds an expression/)
})
