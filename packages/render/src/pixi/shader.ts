import { GlProgram, UniformGroup } from 'pixi.js'
import type { Uniform } from '../draw/draw'
import { missingHostPart } from '../draw/missing-host-part'
import { uniformCount } from '../draw/uniform'
import { pixiChunk, SHARED_GROUP_ID } from '../flat/pixi-hosts'
import { assemble } from '../shaders/scene'

const HOST = pixiChunk(
  ['uProjectionMatrix', 'uWorldTransformMatrix', 'uTransformMatrix'],
  ['uColor', 'uWorldColorAlpha'],
)

const TYPES = {
  vec2: 'vec2<f32>',
  vec3: 'vec3<f32>',
  vec4: 'vec4<f32>',
  mat4: 'mat4x4<f32>',
} as const

/** Pixi keeps one program for each source, until the renderer is destroyed. */
export function createProgram(vertex: string, fragment: string): GlProgram {
  return GlProgram.from({
    name: 'mizzle',
    vertex: `#version 300 es\n${assemble(HOST, 'vertex', vertex)}`,
    fragment: `#version 300 es\n${assemble(HOST, 'fragment', fragment)}`,
    preferredFragmentPrecision: 'highp',
  })
}

/** A group that reads the uniforms' own arrays at each draw. */
export function createUniformGroup(uniforms: Readonly<Record<string, Uniform>>): UniformGroup {
  const structures = Object.entries(uniforms).map(([name, uniform]) => {
    const { type, value } = uniform
    return [name, { type: TYPES[type], value, size: uniformCount(uniform) }] as const
  })
  const group = new UniformGroup(Object.fromEntries(structures))
  if (group.uid === undefined) throw missingHostPart('pixi.js', 'UniformGroup.uid')
  return Object.assign(group, { uid: SHARED_GROUP_ID })
}
