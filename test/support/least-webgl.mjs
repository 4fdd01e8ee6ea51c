/**
 * For `page.addInitScript`. Every WebGL2 context then reports the least that the standard promises
 * and offers no extension. What goes beyond that, or would work only on a forgiving driver, is
 * logged as a console error.
 */
export function leastWebGl() {
  const LEAST = {
    MAX_TEXTURE_SIZE: 2048,
    MAX_RENDERBUFFER_SIZE: 2048,
    MAX_SAMPLES: 4,
    MAX_TEXTURE_IMAGE_UNITS: 16,
    MAX_VERTEX_TEXTURE_IMAGE_UNITS: 16,
    MAX_COMBINED_TEXTURE_IMAGE_UNITS: 32,
    MAX_VERTEX_ATTRIBS: 16,
    MAX_VERTEX_UNIFORM_VECTORS: 256,
    MAX_FRAGMENT_UNIFORM_VECTORS: 224,
    MAX_VARYING_VECTORS: 15,
    MAX_ELEMENT_INDEX: 2 ** 24 - 1,
  }
  const webGl = WebGL2RenderingContext.prototype
  const reported = new Map(Object.entries(LEAST).map(([name, least]) => [webGl[name], least]))
  const ROWS = { [webGl.FLOAT_MAT2]: 2, [webGl.FLOAT_MAT3]: 3, [webGl.FLOAT_MAT4]: 4 }

  function within(limit, ...needs) {
    if (Math.max(...needs) > LEAST[limit]) console.error(`${needs} is beyond ${limit}`)
  }

  /** Calls `check` with the arguments of each call of a method, once that has run. */
  function after(method, check) {
    const original = webGl[method]
    webGl[method] = function (...args) {
      original.apply(this, args)
      check(args, this)
    }
  }

  /** Drivers may give `mediump` 16 bits, and may do anything with these uses of GLSL. */
  function checkSource(source, isFragment) {
    for (const type of isFragment ? ['float', 'int'] : []) {
      const stated = source.match(new RegExp(`precision \\w+ ${type};`, 'g'))?.at(-1)
      if (!stated?.includes('highp')) console.error(`A fragment shader's ${type} is not highp`)
    }
    for (const [call, from, to] of source.matchAll(/smoothstep\((-?[\d.]+), (-?[\d.]+),/g)) {
      if (Number(from) >= Number(to)) console.error(`${call} …) is undefined`)
    }
    if (/fract\(sin\(/.test(source)) console.error('A hash of sines differs between GPUs')
    if (/^flat /m.test(source)) console.error('Metal and Direct3D emulate flat varyings')
  }

  /** The counts are upper bounds: nothing is packed, and a uniform counts in each stage that names it. */
  function checkProgram([program], gl) {
    const length = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS)
    const uniforms = Array.from({ length }, (_, i) => gl.getActiveUniform(program, i))
    within('MAX_VERTEX_ATTRIBS', gl.getProgramParameter(program, gl.ACTIVE_ATTRIBUTES))
    for (const shader of gl.getAttachedShaders(program)) {
      const source = gl.getShaderSource(shader)
      const isFragment = gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.FRAGMENT_SHADER
      const named = uniforms.filter(({ name }) => source.includes(name.match(/\w+/)[0]))
      const samplers = named.filter(({ type }) => type === gl.SAMPLER_2D).length
      const vectors = named.reduce((sum, { type, size }) => sum + size * (ROWS[type] ?? 1), 0)
      within(isFragment ? 'MAX_TEXTURE_IMAGE_UNITS' : 'MAX_VERTEX_TEXTURE_IMAGE_UNITS', samplers)
      within(`MAX_${isFragment ? 'FRAGMENT' : 'VERTEX'}_UNIFORM_VECTORS`, vectors)
      if (!isFragment) within('MAX_VARYING_VECTORS', source.match(/^(out|VARYING) /gm)?.length ?? 0)
      // The hosts' own shaders are theirs to answer for.
      if (/mizzleView|weatherAir/.test(source)) checkSource(source, isFragment)
    }
  }

  const { getParameter } = webGl
  webGl.getParameter = function (name) {
    return reported.get(name) ?? getParameter.call(this, name)
  }
  // With none enabled, the browser itself refuses to filter or draw to floats.
  webGl.getExtension = () => null
  webGl.getSupportedExtensions = () => []

  after('linkProgram', checkProgram)
  after('texImage2D', (args) => {
    const sizes = args.length > 6 ? args.slice(3, 5) : [args[5].width, args[5].height]
    within('MAX_TEXTURE_SIZE', ...sizes)
  })
  after('texStorage2D', (args) => within('MAX_TEXTURE_SIZE', ...args.slice(3)))
  after('renderbufferStorage', (args) => within('MAX_RENDERBUFFER_SIZE', ...args.slice(2)))
  after('renderbufferStorageMultisample', ([, samples, , ...sizes]) => {
    within('MAX_SAMPLES', samples)
    within('MAX_RENDERBUFFER_SIZE', ...sizes)
  })
  after('activeTexture', ([unit]) => {
    within('MAX_COMBINED_TEXTURE_IMAGE_UNITS', unit - webGl.TEXTURE0 + 1)
  })
  after('bufferData', ([target, data]) => {
    if (target !== webGl.ELEMENT_ARRAY_BUFFER || !(data instanceof Uint32Array)) return
    const greatest = data.reduce((most, index) => Math.max(most, index), 0)
    within('MAX_ELEMENT_INDEX', greatest)
  })
}
