import type { Tree } from '../../world'
import { between, createRandom } from '../../world/random'
import type { Relief } from '../../world/terrain'
import { TREE_KINDS } from '../art/trees'
import { createGeometry, quadIndices } from '../render/geometry'
import { boundsOf, EVERY_PASS, type Part, type Placement } from '../render/part'
import { pick, rgb } from './paint'

const LAYOUT = { aPosition: 3, aCorner: 4, aColour: 4 } as const
const STRIDE = 11
const WOOD_M = 160

/** Early autumn. `width` is the share of its square in the atlas that a kind fills. */
const KINDS: Record<Tree['kind'], { width: number; leaves: number[] }> = {
  oak: { width: 1, leaves: [0x5a7c38, 0x4c7238, 0x6c8638, 0x88893a] },
  beech: { width: 0.76, leaves: [0x6d8c3c, 0xb08a34, 0x587e40, 0xa8642c] },
  pine: { width: 0.56, leaves: [0x36583f, 0x3f6242] },
  bush: { width: 1, leaves: [0x4c7238, 0x5f7f3a, 0x757c36] },
}

/** One upright picture for each tree, grouped into woods to be culled together. */
export function buildTrees(
  trees: readonly Tree[],
  placement: Placement,
  woodSize = WOOD_M,
): Part[] {
  const random = createRandom(3)
  const woods = new Map<string, number[]>()
  for (const { position, height, kind } of trees) {
    const key = [0, 2].map((axis) => Math.round(position[axis] / woodSize)).join()
    const vertices = woods.get(key) ?? []
    woods.set(key, vertices)
    const { width, leaves } = KINDS[kind]
    const colour = rgb(pick(leaves, random()))
    const flip = random() < 0.5 ? -1 : 1
    const stretch = (kind === 'bush' ? 1.4 : 0.9) + 0.2 * random()
    for (const up of [1, 0]) {
      for (const across of [-width / 2, width / 2]) {
        const u = (TREE_KINDS.indexOf(kind) + 0.5 + across * flip) / TREE_KINDS.length
        const corner = [across * height * stretch, (up - 0.02) * height, u, 0.998 - up * 0.996]
        vertices.push(...position, ...corner, ...colour, height)
      }
    }
  }
  return [...woods.values()].map((vertices) => ({
    material: 'tree',
    levels: [createGeometry(LAYOUT, vertices, quadIndices(vertices.length / STRIDE / 4))],
    bounds: boundsOf(vertices, STRIDE, 20),
    passes: EVERY_PASS,
    range: 5.5,
    placement,
  }))
}

const FAR_WOODS = { count: 150, trees: 14, length: 60, size: 700, highest: 95 }

/** Belts of trees on the land beyond the terrain, which is `half` metres from middle to edge. */
export function buildFarWoods(half: number, relief: Relief, placement: Placement): Part[] {
  const random = createRandom(6)
  const trees: Tree[] = []
  for (let wood = 0; wood < FAR_WOODS.count; wood++) {
    const [bearing, lie] = [random() * 2 * Math.PI, random() * Math.PI]
    const [east, south] = [Math.sin(bearing), Math.cos(bearing)]
    const out = (half * between(random, 1.1, 2.1)) / Math.max(Math.abs(east), Math.abs(south))
    const kind = random() < 0.4 ? 'pine' : 'oak'
    for (let i = 0; i < FAR_WOODS.trees; i++) {
      const along = FAR_WOODS.length * between(random, -1, 1)
      const x = east * out + along * Math.cos(lie) + between(random, -12, 12)
      const z = south * out + along * Math.sin(lie) + between(random, -12, 12)
      // Sunk a little, since the land out there is drawn coarsely.
      const y = relief(x, z) - 3
      if (y < FAR_WOODS.highest)
        trees.push({ position: [x, y, z], height: between(random, 15, 23), kind })
    }
  }
  return buildTrees(trees, placement, FAR_WOODS.size).map((part) => ({
    ...part,
    passes: ['main'],
    leastDetail: 1,
  }))
}
