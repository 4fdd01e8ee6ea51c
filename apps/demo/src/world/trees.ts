import { createNoise2D } from 'simplex-noise'
import { ease } from '../measures'
import type { Building, Point, Road, Terrain, Tree } from './layout'
import { roadGap } from './path'
import { BRIDGE, inVillage, SQUARE_TREES, YARDS } from './plan'
import { between, createRandom } from './random'
import { apart, beside, gapTo } from './spots'
import { onGround } from './terrain'

const HEIGHTS_M = { oak: [9, 14], beech: [11, 17], pine: [11, 19], bush: [2, 3.6] } as const
const WOOD_SPACING_M = 9
/** Trees that close the view across the square, as x and z. */
const CHURCHYARD = [
  [-38, -42],
  [-47, -50],
  [-57, -37],
  [-62, -56],
  [-72, -42],
]
const TRUNK_GAP_M = 6.5
const ROAD_CLEARANCE_M = 9

/** Woods on the slopes, avenues along the roads and trees in the back gardens. */
export function plantTrees(
  terrain: Terrain,
  roads: readonly Road[],
  buildings: readonly Building[],
): Tree[] {
  const random = createRandom(5)
  const noise = createNoise2D(random)
  const trees: Tree[] = SQUARE_TREES.map((position) => ({ position, height: 7.5, kind: 'beech' }))

  const isClear = (point: Point, room: number): boolean => {
    const [x, , z] = point
    return (
      !(Math.abs(x - BRIDGE.position[0]) < BRIDGE.width / 2 + 2 * room && Math.abs(z) < 70) &&
      !YARDS.some((y) => x > y.minX - 2 && x < y.maxX + 2 && z > y.minZ - 2 && z < y.maxZ + 2) &&
      buildings.every((each) => gapTo(point, each, each.width, each.depth) > room) &&
      roadGap(roads, point) > ROAD_CLEARANCE_M
    )
  }
  const plant = (point: Point, kind: Tree['kind']): void => {
    if (!isClear(point, kind === 'bush' ? 1.2 : 4)) return
    // Flat pictures that stand closer would cut through one another.
    const isCrowded = (other: Tree): boolean =>
      other.kind !== 'bush' &&
      Math.abs(other.position[0] - point[0]) < TRUNK_GAP_M &&
      apart(other.position, point) < TRUNK_GAP_M
    if (kind !== 'bush' && kind !== 'pine' && trees.some(isCrowded)) return
    const height = between(random, HEIGHTS_M[kind][0], HEIGHTS_M[kind][1])
    trees.push({ position: onGround(terrain, point), height, kind })
  }
  const broadleaf = (): Tree['kind'] => (random() < 0.6 ? 'oak' : 'beech')

  for (const [x, z] of CHURCHYARD) plant([x, 0, z], broadleaf())

  const edge = terrain.size[0] / 2 - WOOD_SPACING_M
  for (let row = -edge; row < edge; row += WOOD_SPACING_M) {
    for (let column = -edge; column < edge; column += WOOD_SPACING_M) {
      const x = column + random() * WOOD_SPACING_M
      const z = row + random() * WOOD_SPACING_M
      const wood = ease(0.3, 0.55, noise(x / 130, z / 130) + 0.25 * noise(x / 40, z / 40))
      const chance = inVillage(x, z) > 0 ? 0.3 : 0.012 + 0.7 * wood
      if (random() > chance) continue
      const isPlantation = wood > 0 && inVillage(x, z) === 0 && noise(x / 200 + 30, z / 200) > 0
      plant([x, 0, z], isPlantation ? 'pine' : broadleaf())
    }
  }
  for (const { stations } of roads) {
    for (const station of stations) {
      const side = random() < 0.5 ? -1 : 1
      const [x, , z] = station.position
      const avenue = ease(-0.2, 0.5, noise(x / 70 + 50, z / 70))
      if (random() < 0.03 + 0.22 * avenue) {
        plant(beside(station, side * between(random, 10, 15)), broadleaf())
      } else if (random() < 0.22) {
        plant(beside(station, side * between(random, 9.2, 12)), 'bush')
      }
    }
  }
  return trees
}
