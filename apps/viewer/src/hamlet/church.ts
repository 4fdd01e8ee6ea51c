import { arch, archStones, type Builder, type Paint } from './builder'
import { onEachWall, pitchedRoof } from './house'
import { PAINT } from './palette'

const TERRACE = { width: 17, depth: 24, height: 2.4 }
const NAVE = { width: 8, depth: 13, height: 6.5, wall: PAINT.cream, roof: PAINT.slate }
const TOWER = { width: 4.6, height: 16.5 }

function archedOpening(
  b: Builder,
  paint: Paint,
  x: number,
  y: number,
  radius: number,
  height: number,
): void {
  b.prism(paint, [[x - radius, y], ...arch(x, y + height, radius), [x + radius, y]], 0.12)
  archStones(b, PAINT.paleStone, [x, y + height, radius], 0.28, 0.24)
  b.box(PAINT.paleStone, [2 * radius + 0.4, 0.12, 0.4], [x, y - 0.12, 0])
}

function clockFace(b: Builder, y: number): void {
  b.at([0, y, 0], [Math.PI / 2, 0, 0], () => {
    b.taper(PAINT.iron, [1, 1, 0.1], [0, 0, 0], 16)
    b.taper([PAINT.white, 'lamp'], [0.85, 0.85, 0.13], [0, 0, 0], 16)
  })
  b.beam(PAINT.iron, [0, y, 0.15], [0.1, y + 0.72, 0.15], 0.09)
  b.beam(PAINT.iron, [0, y, 0.15], [0.42, y - 0.26, 0.15], 0.11)
}

function tower(b: Builder): void {
  const { width, height } = TOWER
  b.box(PAINT.mortar, [width, height, width])
  for (const y of [5, 9.4, 12.6, height])
    b.box(PAINT.paleStone, [width + 0.4, 0.25, width + 0.4], [0, y - 0.2, 0])
  onEachWall(b, [width, width, 0], (length, side) => {
    b.courses(PAINT.stone, [length, height], [0.8, 0.42])
    for (const x of [-0.8, 0.8]) archedOpening(b, PAINT.iron, x, 13.3, 0.45, 1.5)
    archedOpening(b, [PAINT.pane, 'window'], 0, 6.3, 0.35, 1.3)
    clockFace(b, 11)
    if (side === 0) archedOpening(b, PAINT.red, 0, 0.1, 0.95, 2)
  })
  b.taper(PAINT.copper, [0.86 * width, 1.9, 1.3], [0, height, 0], 4)
  b.taper(PAINT.copper, [2, 0.06, 5.5], [0, height + 0.9, 0])
  b.box(PAINT.brass, [0.09, 1.5, 0.09], [0, height + 6.2, 0])
  b.box(PAINT.brass, [0.8, 0.09, 0.09], [0, height + 7.1, 0])
}

/** A church on a walled terrace, with its tower and a flight of steps towards +Z. */
export function buildChurch(b: Builder): void {
  const { width, depth, height } = TERRACE
  const [STEPS, TREAD, FLIGHT] = [14, 0.34, 4]
  b.box(PAINT.mortar, [width, height - 0.1, depth])
  b.box([PAINT.white, 'paving'], [width, 0.1, depth], [0, height - 0.1, 0])
  onEachWall(b, [width, depth, 0], (length, side) => {
    b.courses(PAINT.stone, [length, height], [0.9, 0.4])
    const wing = (length - (side === 0 ? FLIGHT : 0)) / 2
    for (const x of [-1, 1])
      b.box(PAINT.paleStone, [wing, 0.7, 0.4], [(x * (length - wing)) / 2, height, -0.15])
  })
  for (let step = 1; step < STEPS; step++) {
    const size = [FLIGHT, height * (1 - step / STEPS), TREAD] as const
    b.box(PAINT.paleStone, size, [0, 0, depth / 2 + (step - 0.5) * TREAD], 0.12)
  }
  b.at([0, height, 6], 0, () => tower(b))
  b.at([0, height, -2.5], 0, () => {
    b.box(NAVE.wall, [NAVE.width, NAVE.height, NAVE.depth], [0, 0, 0], 0)
    onEachWall(b, [NAVE.width, NAVE.depth, 0], (_, side) => {
      for (const x of side % 2 ? [-4.2, 0, 4.2] : []) {
        archedOpening(b, [PAINT.pane, 'window'], x, 2.2, 0.6, 2.3)
        for (const by of [-2.1, 2.1]) b.box(PAINT.stone, [0.6, 4.6, 1], [x + by, 0, 0], 0)
      }
    })
    b.at([0, NAVE.height, 0], 0, () => pitchedRoof(b, NAVE))
  })
}
