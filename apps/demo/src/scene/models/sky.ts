import type { Geometry } from 'pixi.js'
import { DEGREE } from '../../measures'
import { between, createRandom } from '../../world/random'
import { createGeometry, gridIndices } from '../render/geometry'
import { type Part, Placement, SEEN } from '../render/part'

const DOME_COLUMNS = 33
/** Degrees above the horizon of each ring, closest where the haze changes fastest. */
const DOME_RINGS = [90, 50, 30, 19, 11, 5, 2, 0, -3, -8]

/** The dome that the sky is painted on. */
export function buildSky(placement: Placement): Part {
  const vertices = DOME_RINGS.flatMap((degrees) => {
    const up = degrees * DEGREE
    return Array.from({ length: DOME_COLUMNS }, (_, i) => {
      const round = (2 * Math.PI * i) / (DOME_COLUMNS - 1)
      return [Math.cos(up) * Math.sin(round), Math.sin(up), Math.cos(up) * Math.cos(round)]
    }).flat()
  })
  const indices = gridIndices(DOME_COLUMNS, DOME_RINGS.length)
  const levels = [createGeometry({ aPosition: 3 }, vertices, indices)]
  return { material: 'sky', levels, passes: SEEN, placement }
}

const BOLT_SHAPES = 5
const BOLT_TOP_M = 420
const BOLT_STEP_M = 8

function boltGeometry(seed: number): Geometry {
  const random = createRandom(seed)
  const vertices: number[] = []
  const indices: number[] = []
  const grow = (startX: number, top: number, bottom: number, lean: number, power: number): void => {
    const first = vertices.length / 4
    const forks: [number, number][] = []
    const halfWidth = 6 + 9 * power
    for (let x = startX, y = top; y > bottom; y -= BOLT_STEP_M * between(random, 0.4, 1.4)) {
      const brightness = power === 1 ? 1 : (power * (y - bottom)) / (top - bottom)
      vertices.push(x - halfWidth, y, -1, brightness, x + halfWidth, y, 1, brightness)
      if (power > 0.5 && random() < 0.14) forks.push([x, y])
      x += lean + between(random, -7, 7)
    }
    indices.push(...gridIndices(2, (vertices.length / 4 - first) / 2, first))
    for (const [x, y] of forks) {
      grow(x, y, y - between(random, 50, 130) * power, random() < 0.5 ? -6 : 6, power * 0.65)
    }
  }
  grow(0, BOLT_TOP_M, -40, between(random, -1.5, 1.5), 1)
  return createGeometry({ aBolt: 4 }, vertices, indices)
}

/** A few forked bolts of lightning, each with a placement of its own so that one can be shown. */
export function buildBolts(): Part[] {
  return Array.from({ length: BOLT_SHAPES }, (_, seed) => ({
    material: 'bolt',
    levels: [boltGeometry(seed + 1)],
    passes: SEEN,
    placement: new Placement(),
  }))
}
