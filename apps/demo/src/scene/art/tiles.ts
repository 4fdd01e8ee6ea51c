import type { TextureSource } from 'pixi.js'
import { ease, mix } from '../../measures'
import { createRandom } from '../../world/random'
import { pick, rgb } from '../models/paint'
import { textureOfBytes } from './canvas'

/** A value from 0 to 1 at each point of the unit square, which repeats. */
type Tile = (u: number, v: number) => number

/** Random numbers on a square lattice that repeats. */
function lattice(cells: number, seed: number): (i: number, j: number) => number {
  const values = Float32Array.from({ length: cells * cells }, createRandom(seed))
  return (i, j) => values[((j + cells) % cells) * cells + ((i + cells) % cells)]
}

function smoothNoise(cells: number, seed: number): Tile {
  const at = lattice(cells, seed)
  return (u, v) => {
    const i = Math.floor(u * cells)
    const j = Math.floor(v * cells)
    const across = ease(0, 1, u * cells - i)
    const upper = mix(at(i, j), at(i + 1, j), across)
    return mix(upper, mix(at(i, j + 1), at(i + 1, j + 1), across), ease(0, 1, v * cells - j))
  }
}

/** Two octaves, the finer one sheared so that the lattice does not show. */
function cloudyNoise(cells: number, seed: number): Tile {
  const broad = smoothNoise(cells, seed)
  const fine = smoothNoise(Math.round(cells * 1.4), seed + 50)
  return (u, v) =>
    0.5 + (broad(u, v) - 0.5) * 0.75 + (fine((u + v) % 1, (1 + u - v) % 1) - 0.5) * 0.5
}

function bake(side: number, channels: readonly Tile[]): TextureSource {
  const bytes = new Uint8ClampedArray(side * side * 4)
  channels.forEach((tile, channel) => {
    for (let i = 0; i < side * side; i++) {
      bytes[i * 4 + channel] = 255 * tile((i % side) / side, Math.floor(i / side) / side)
    }
  })
  return textureOfBytes(bytes, true)
}

/** Four noises, each about three times as fine as the one before. */
export function paintNoise(): TextureSource {
  return bake(256, [cloudyNoise(4, 1), cloudyNoise(11, 2), cloudyNoise(32, 3), smoothNoise(128, 4)])
}

interface Bond {
  /** Courses up the tile, and blocks along one. */
  courses: number
  blocks: number
  /** How uneven the blocks' lengths and tones are, 0–1. */
  uneven: number
  /** Brightness of the joints, and how much darker a block is at its top than at its foot. */
  joint: number
  lap: number
}

function masonry({ courses, blocks, uneven, joint, lap }: Bond, grain: Tile): Tile {
  const chance = lattice(64, courses)
  return (u, v) => {
    const course = Math.floor(v * courses)
    const up = v * courses - course
    const shifted = u + chance(course, 63) * uneven + (course % 2) / (2 * blocks)
    const along = shifted * blocks + 0.3 * uneven * Math.sin(shifted * 2 * Math.PI * 3 + course * 5)
    const block = Math.floor(along)
    const edge = Math.min(
      Math.min(up, 1 - up) / courses,
      Math.min(along - block, 1 + block - along) / blocks,
    )
    const tone =
      0.53 + (chance(block % blocks, course) - 0.5) * (0.16 + 0.14 * uneven) + lap * (0.5 - up)
    return mix(joint, tone, ease(0.0008, 0.004, edge)) + (grain(u, v) - 0.5) * 0.14
  }
}

/** Stone, slate, brick and plaster, four metres square. One half leaves a colour as it is. */
export function paintPatterns(): TextureSource {
  const grain = cloudyNoise(48, 5)
  const stains = cloudyNoise(5, 6)
  return bake(512, [
    masonry({ courses: 15, blocks: 8, uneven: 1, joint: 0.2, lap: -0.06 }, grain),
    masonry({ courses: 16, blocks: 13, uneven: 0.1, joint: 0.24, lap: 0.22 }, grain),
    masonry({ courses: 36, blocks: 14, uneven: 0.05, joint: 0.62, lap: 0 }, grain),
    (u, v) => 0.4 + 0.13 * stains(u, v) + 0.07 * grain(u, v),
  ])
}

const FIELDS_A_SIDE = 11
const CROPS = [0x587a3c, 0x668440, 0x4e703c, 0x788444, 0x5e7c3a, 0x968a52, 0x527444].map(rgb)

/** A patchwork of fields, with the hedges between them in alpha. */
export function paintFields(): TextureSource {
  const side = 512
  const [jitterU, jitterV, crop] = [7, 8, 9].map((seed) => lattice(FIELDS_A_SIDE, seed))
  const bytes = new Uint8ClampedArray(side * side * 4)
  for (let texel = 0; texel < side * side; texel++) {
    const u = ((texel % side) / side) * FIELDS_A_SIDE
    const v = (Math.floor(texel / side) / side) * FIELDS_A_SIDE
    let [nearest, second, chosen] = [9, 9, 0]
    for (let j = Math.floor(v) - 1; j <= v + 1; j++) {
      for (let i = Math.floor(u) - 1; i <= u + 1; i++) {
        const gap = Math.max(Math.abs(i + jitterU(i, j) - u), Math.abs(j + jitterV(i, j) - v))
        second = Math.min(second, Math.max(gap, nearest))
        if (gap < nearest) chosen = crop(i, j)
        nearest = Math.min(nearest, gap)
      }
    }
    bytes.set(
      pick(CROPS, chosen).map((channel) => 255 * channel),
      texel * 4,
    )
    bytes[texel * 4 + 3] = 230 * ease(0.055, 0.02, second - nearest)
  }
  return textureOfBytes(bytes, true)
}
