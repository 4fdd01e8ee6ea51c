import type { Uniform } from '../draw/draw'
import { vec4Uniform } from '../draw/uniform'
import type { Layer } from '../looks/look-shader'
import type { Picture } from '../textures/pictures'

type Look = Layer['look']
type Curve = readonly (readonly [number, number | readonly number[]])[]

/** Optical depth for each radius of cloud, at a `cloudShading` of 1. */
const CLOUD_DENSITY = 2.2
/** Keys at the same time make a step this wide, as a share of life. */
const NARROWEST_STEP = 1e-5
/** `smoothstep` needs its edges apart, by more than a 32-bit float rounds. */
const EDGE_GAP = 1e-6
const NO_FAR_FADE = [1e18, 2e18] as const

function curveUniform(keys: Curve = []): Uniform {
  return vec4Uniform(
    keys.flatMap(([time, value], i) => {
      const gap = i === 0 ? 1 : Math.max(time - keys[i - 1][0], NARROWEST_STEP)
      return [...(typeof value === 'number' ? [value, 0, 0, 0] : value), time, 1 / gap, 0, 0]
    }),
  )
}

function smoothstepEdges([from, to]: readonly [number, number]): number[] {
  return [from, Math.max(to, from + Math.max(from, 1) * EDGE_GAP)]
}

/** The look's flipbook, or else one frame at random from its picture's variants. */
export function flipbookOf(look: Look, picture: Picture | undefined) {
  if (picture && 'flipbook' in look && look.flipbook) {
    const { columns, rows, frames = columns * rows, play, cycles } = look.flipbook
    return { columns, rows, frames, play, cycles }
  }
  const grid = picture?.grid ?? 1
  return { columns: grid, rows: grid, frames: grid * grid, play: 'random', cycles: 1 }
}

/** The values of the uniforms that all looks share. */
export function lookUniforms(look: Look, picture: Picture | undefined): Record<string, Uniform> {
  const { columns, rows, frames, cycles } = flipbookOf(look, picture)
  const { near = [-2, -1], far = NO_FAR_FADE } = look.distanceFade ?? {}
  const flags = [picture?.premultiplied, picture?.isLinear].map((flag) => (flag ? 1 : 0))
  const frame = picture ? [...Array.from(picture.transform), ...flags] : []
  const isBillboard = look.type === 'billboard'
  return {
    uColourKeys: curveUniform(look.colourOverLife),
    uAlphaKeys: curveUniform(look.alphaOverLife),
    uSizeKeys: curveUniform(look.sizeOverLife),
    uFlipbook: vec4Uniform([columns, rows, frames, cycles]),
    uDistanceFade: vec4Uniform([...smoothstepEdges(near), ...smoothstepEdges(far)]),
    uPictureFrame: vec4Uniform(frame),
    uCloud: vec4Uniform([isBillboard ? look.cloudShading * CLOUD_DENSITY : 0]),
    uSoft: vec4Uniform([isBillboard && look.softness > 0 ? 1 / look.softness : 0]),
  }
}
