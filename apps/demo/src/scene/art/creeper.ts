import { between, createRandom } from '../../world/random'
import { block } from './canvas'
import type { Picture } from './fronts'

const SIDE = 256

/** A climbing plant: shoots fan out from a root at the bottom, with leaves of these colours. */
export function creeper(seed: number, colours: readonly string[]): Picture {
  return {
    width: SIDE,
    height: SIDE,
    paint(brush, lit) {
      if (lit) return
      const random = createRandom(seed)
      for (let shoot = 0; shoot < 26; shoot++) {
        const lean = between(random, -1, 1)
        const length = SIDE * between(random, 0.45, 0.96) * (1 - 0.3 * Math.abs(lean))
        for (let leaf = 0; leaf < 110; leaf++) {
          const along = random()
          const spread = 16 * (1.1 - along)
          const x = SIDE / 2 + lean * 110 * Math.sqrt(along) + between(random, -spread, spread)
          const y = SIDE - along * length + between(random, -5, 5)
          block(brush, '#0003', x, y + 2, 4, 4)
          block(brush, colours[Math.floor(random() * colours.length)], x, y, 4, 3.5)
        }
      }
    },
  }
}
