import { arch, archStones, type Builder, type Outline, type Triple } from './builder'
import { RIVER } from './land'
import { PAINT } from './palette'

/** The bridge runs along X. */
export const BRIDGE = { halfLength: 11, width: 5, hump: 1.7 }
/** The middle and the radius of each arch. */
const ARCHES: readonly Triple[] = [
  [-5.7, -1.8, 1.7],
  [0, -2, 3.1],
  [5.7, -1.8, 1.7],
]
const PARAPET = 0.8
const SEGMENTS = 22

/** The height of the roadway. */
export function deckAt(x: number): number {
  const along = Math.min(Math.abs(x) / BRIDGE.halfLength, 1)
  return BRIDGE.hump * Math.cos((along * Math.PI) / 2) ** 2
}

/** Points along the roadway, from east to west, raised by `lift`. */
function alongDeck(lift: number): Outline {
  return Array.from({ length: SEGMENTS + 1 }, (_, i) => {
    const x = BRIDGE.halfLength * (1 - (2 * i) / SEGMENTS)
    return [x, deckAt(x) + lift]
  })
}

const band = (from: number, to: number): Outline => [
  ...alongDeck(to),
  ...[...alongDeck(from)].reverse(),
]

/** A humped stone bridge of three arches. */
export function buildBridge(b: Builder): void {
  const { halfLength, width, hump } = BRIDGE
  const { bed } = RIVER
  const underside = ARCHES.flatMap(
    ([x, y, radius]): Outline => [[x - radius, bed], ...arch(x, y, radius, 14), [x + radius, bed]],
  )
  const body: Outline = [[-halfLength, bed], ...underside, [halfLength, bed], ...alongDeck(-0.1)]
  b.prism(PAINT.mortar, body, width + 0.8)
  b.prism([PAINT.white, 'paving'], band(-0.1, 0.01), width, 0, 0)
  for (const ring of ARCHES) archStones(b, PAINT.paleStone, ring, 0.5, width + 0.96)

  const isWall = (x: number, y: number): boolean =>
    y + bed < deckAt(x) + PARAPET + 0.1 &&
    ARCHES.every(([ax, ay, radius]) => Math.hypot(x - ax, Math.max(y + bed - ay, 0)) > radius)
  const coping = alongDeck(PARAPET)
  for (const turn of [0, Math.PI]) {
    b.at([0, 0, 0], turn, () => {
      const z = width / 2 + 0.2
      b.prism(PAINT.mortar, band(-0.1, PARAPET), 0.4, z)
      b.at([0, bed, z + 0.2], 0, () =>
        b.courses(PAINT.stone, [2 * halfLength, hump + PARAPET - bed], [0.55, 0.27], isWall),
      )
      b.at([0, bed, z - 0.2], Math.PI, () =>
        b.courses(
          PAINT.stone,
          [2 * halfLength, hump + PARAPET - bed],
          [0.55, 0.27],
          (x, y) => isWall(x, y) && y + bed > deckAt(x) - 0.3,
        ),
      )
      coping.slice(1).forEach(([x, y], i) => {
        const [lastX, lastY] = coping[i]
        b.prism(
          PAINT.paleStone,
          [
            [x, y],
            [lastX, lastY],
            [lastX, lastY + 0.16],
            [x, y + 0.16],
          ],
          0.58,
          z,
          0.15,
        )
      })
      for (const side of [-1, 1]) {
        b.taper(PAINT.stone, [0.62, 0.62, 2], [side * 3.6, bed, z + 0.3], 6)
        b.taper(PAINT.paleStone, [0.7, 0.1, 0.6], [side * 3.6, bed + 2, z + 0.3], 6)
        b.box(PAINT.stone, [0.75, 1.7, 0.75], [side * halfLength, -0.5, z])
        b.taper(PAINT.paleStone, [0.66, 0.3, 0.22], [side * halfLength, 1.2, z], 4)
      }
    })
  }
}
