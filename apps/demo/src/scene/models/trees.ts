import type { Tree } from '../../world'
import { createRandom } from '../../world/random'
import { TREE_KINDS } from '../art/trees'
import { createGeometry, quadIndices } from '../render/geometry'
import { boundsOf, EVERY_PASS, type Part, type Placement } from '../render/part'
import { pick, rgb } from './paint'

const LAYOUT = { aPosition: 3, aCorner: 4, aColour: 4 } as const
const STRIDE = 11
const WOOD_M = 128

/** Early autumn. `width` is the share of its square in the atlas that a kind fills. */
const KINDS: Record<Tree['kind'], { width: number; leaves: number[] }> = {
  oak: { width: 1, leaves: [0x5a7c38, 0x4c7238, 0x6c8638, 0x88893a] },
  beech: { width: 0.76, leaves: [0x6d8c3c, 0xb08a34, 0x587e40, 0xa8642c] },
  pine: { width: 0.56, leaves: [0x36583f, 0x3f6242] },
  bush: { width: 1, leaves: [0x4c7238, 0x5f7f3a, 0x757c36] },
}

/** One upright picture for each tree, grouped into woods to be culled together. */
export function buildTrees(trees: readonly Tree[], placement: Placement): Part[] {
  const random = createRandom(3)
  const woods = new Map<string, number[]>()
  for (const { position, height, kind } of trees) {
    const key = [0, 2].map((axis) => Math.round(position[axis] / WOOD_M)).join()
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
    placement,
  }))
}
