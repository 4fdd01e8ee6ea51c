import type { Uniform } from './draw'

const FLOATS = { vec2: 2, vec3: 3, vec4: 4, mat4: 16 }

/** A uniform, or an array of `count` of them, filled with zeros. */
export function createUniform(type: Uniform['type'], count = 1): Uniform {
  return { type, value: new Float32Array(FLOATS[type] * count) }
}

/** A `vec4`, or an array of them, that holds these numbers. */
export function vec4Uniform(values: readonly number[]): Uniform {
  const uniform = createUniform('vec4', Math.max(1, Math.ceil(values.length / 4)))
  uniform.value.set(values)
  return uniform
}

/** How many elements a uniform has: 1 unless it is an array. */
export function uniformCount({ type, value }: Uniform): number {
  return value.length / FLOATS[type]
}
