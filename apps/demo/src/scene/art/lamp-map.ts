import type { TextureSource } from 'pixi.js'
import { ease } from '../../measures'
import type { Layout, Point, Spot } from '../../world'
import { gapTo } from '../../world/spots'
import type { Pool } from '../models/site'
import { textureOfBytes } from './canvas'

const SIDE = 1024
/** The brightest light that a texel holds, as the shaders take it. */
const BRIGHTEST = 4
/** A lamp lights the ground out to this many times its height. */
const SPREAD = 2.8

/** The ground from above: the square root of its lamplight, and in alpha how open it is to the sky. */
export function paintLampMap(layout: Layout, pools: readonly Pool[]): TextureSource {
  const metres = layout.terrain.size[0]
  const texels = new Float32Array(SIDE * SIDE * 4)
  for (let i = 3; i < texels.length; i += 4) texels[i] = 1

  const around = (
    x: number,
    z: number,
    reach: number,
    visit: (at: number, point: Point) => void,
  ): void => {
    const texelOf = (value: number): number =>
      Math.min(SIDE - 1, Math.max(0, Math.floor((value / metres + 0.5) * SIDE)))
    const middleOf = (texel: number): number => ((texel + 0.5) / SIDE - 0.5) * metres
    for (let j = texelOf(z - reach); j <= texelOf(z + reach); j++) {
      for (let i = texelOf(x - reach); i <= texelOf(x + reach); i++) {
        visit((j * SIDE + i) * 4, [middleOf(i), 0, middleOf(j)])
      }
    }
  }
  /** Darkens under a rectangle and, less and less, for `soft` metres round it. */
  const shade = (spot: Spot, width: number, depth: number, soft: number, darkness: number): void =>
    around(spot.position[0], spot.position[2], Math.hypot(width, depth) / 2 + soft, (at, point) => {
      texels[at + 3] *= 1 - darkness * ease(soft, 0, gapTo(point, spot, width, depth))
    })

  for (const { x, z, colour, brightness, height } of pools) {
    around(x, z, height * SPREAD, (at, point) => {
      const out = Math.hypot(point[0] - x, point[2] - z) / height
      const light = (brightness * ease(SPREAD, SPREAD / 2, out)) / (1 + out * out) ** 1.5
      for (let channel = 0; channel < 3; channel++)
        texels[at + channel] += light * colour[channel] ** 2
    })
  }
  for (const each of layout.buildings) shade(each, each.width, each.depth, 2.6, 0.42)
  for (const { position, height } of layout.trees)
    shade({ position, yaw: 0 }, 0, 0, height * 0.5, 0.5)
  const { bridge, canopy } = layout
  shade(
    { position: bridge.position, yaw: 0 },
    bridge.width - 5,
    bridge.arches * (bridge.span + bridge.pier),
    6,
    0.68,
  )
  shade(canopy, canopy.width - 3, canopy.depth - 3, 4, 0.5)

  const bytes = new Uint8ClampedArray(texels.length)
  for (let i = 0; i < texels.length; i++) {
    bytes[i] = 255 * (i % 4 === 3 ? texels[i] : Math.sqrt(texels[i] / BRIGHTEST))
  }
  return textureOfBytes(bytes, false)
}
