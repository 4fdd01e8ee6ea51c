import { GlProgram, UniformGroup } from 'pixi.js'
import type { Uniform } from '../draw/draw'
import { uniformCount } from '../draw/uniform'
import { assemble, type HostChunk } from '../shaders/scene'

/** The view fills a rectangle in the container, which Pixi then places like any other child. */
const HOST: HostChunk = {
  vertex: /* glsl */ `
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform mat3 uTransformMatrix;

vec4 hostPosition(vec4 clip) {
  vec3 local = vec3((vec2(0.5, -0.5) * clip.xy + 0.5 * clip.w) * mizzleViewport.xy, clip.w);
  return vec4((uProjectionMatrix * (uWorldTransformMatrix * (uTransformMatrix * local))).xy, clip.zw);
}`,
  fragment: /* glsl */ `
uniform vec4 uWorldColorAlpha;
uniform vec4 uColor;

vec4 hostColour(vec4 colour) {
  return colour * uColor * uWorldColorAlpha;
}

vec2 hostScreenUv(vec2 ndc) {
  return vec2(0.5, -0.5) * ndc + 0.5;
}`,
}

const TYPES = {
  vec2: 'vec2<f32>',
  vec3: 'vec3<f32>',
  vec4: 'vec4<f32>',
  mat4: 'mat4x4<f32>',
} as const

/** Each program remembers every group's id for good, though it needs only those of static ones. */
const SHARED_GROUP_ID = -1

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
  return Object.assign(new UniformGroup(Object.fromEntries(structures)), { uid: SHARED_GROUP_ID })
}
