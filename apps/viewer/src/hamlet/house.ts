import { arch, archStones, type Builder, type Paint } from './builder'
import { PAINT } from './palette'

/** A house whose ridge runs along Z. */
export interface House {
  width: number
  depth: number
  storeys: number
  wall: number
  roof: number
  shutters: number
  /** The wall with the door: 0 faces +Z, 1 faces +X, and so on round. */
  front: number
  isTimbered?: boolean
  /** Whether the ground floor is an open arcade. */
  hasArcade?: boolean
  dormers?: number
}

const STOREY = 2.8
/** How far an upper floor stands out from the ground floor. */
const JETTY = 0.25
const PITCH = 0.8 // radians

/** Runs `build` on each wall of a block, with X along the wall and Z out of it. */
export function onEachWall(
  b: Builder,
  [width, depth, y]: readonly [number, number, number],
  build: (length: number, side: number) => void,
): void {
  for (let side = 0; side < 4; side++) {
    const [length, across] = side % 2 ? [depth, width] : [width, depth]
    b.at([0, y, 0], (side * Math.PI) / 2, () =>
      b.at([0, 0, across / 2], 0, () => build(length, side)),
    )
  }
}

/** A tiled roof with gables, over walls whose tops are at y = 0. Returns the height of its ridge. */
export function pitchedRoof(
  b: Builder,
  { width, depth, wall, roof }: Pick<House, 'width' | 'depth' | 'wall' | 'roof'>,
  eaves = 0.55,
): number {
  const rise = (width / 2) * Math.tan(PITCH)
  const slope = (width / 2 + eaves) / Math.cos(PITCH)
  const length = depth + 2 * eaves
  const thickness = 0.1 + 0.15 * eaves
  const gable = [-1, 0, 1].map((x) => [(x * width) / 2, x ? 0 : rise] as const)
  b.prism(wall, gable, depth, 0, 0)
  for (const side of [-1, 1]) {
    const foot = [side * (width / 2 + eaves), -eaves * Math.tan(PITCH), 0] as const
    b.at(foot, [PITCH - Math.PI / 2, (side * Math.PI) / 2, 0], () => {
      b.box(PAINT.timber, [length, slope + thickness, thickness], [0, 0, thickness / 2])
      b.at([0, 0, thickness], 0, () => b.courses(roof, [length, slope + thickness], [0.42, 0.34]))
    })
  }
  b.at([0, rise + thickness - 0.1, 0], [0, 0, Math.PI / 4], () =>
    b.box(roof, [0.2, 0.2, length + 0.04], [0.1, 0, 0]),
  )
  return rise
}

function casement(b: Builder, x: number, y: number, shutters?: number, height = 1.15): void {
  const pane: Paint = b.random() < 0.7 ? [PAINT.pane, 'window'] : PAINT.pane
  b.box(PAINT.white, [0.94, height + 0.16, 0.1], [x, y - 0.08, 0])
  b.box(pane, [0.76, height, 0.13], [x, y, 0])
  b.box(PAINT.timber, [0.06, height, 0.17], [x, y, 0])
  b.box(PAINT.timber, [0.76, 0.05, 0.16], [x, y + 0.6 * height, 0])
  if (shutters === undefined) return
  b.box(PAINT.paleStone, [1.15, 0.09, 0.44], [x, y - 0.16, 0])
  for (const side of [-1, 1])
    b.box(shutters, [0.34, height + 0.1, 0.16], [x + side * 0.66, y - 0.05, 0])
}

function doorway(b: Builder, x: number, house: House): void {
  b.box(PAINT.paleStone, [1.4, 2.3, 0.14], [x, 0, 0])
  b.box(house.shutters, [1.05, 2.1, 0.2], [x, 0, 0])
  b.box([PAINT.pane, 'window'], [0.5, 0.4, 0.23], [x, 1.5, 0])
  b.box(PAINT.paleStone, [1.7, 0.25, 1.2], [x, 0, 0])
  for (const side of [-0.75, 0.75])
    b.beam(PAINT.timber, [x + side, 1.7, 0], [x + side, 2.4, 0.8], 0.09)
  b.at([x, 2.4, 0.5], 0, () => pitchedRoof(b, { ...house, width: 1.5, depth: 0.8 }, 0.18))
}

/** The middles of the bays into which a wall divides. */
function baysOf(length: number, size = 2.2): number[] {
  const count = Math.max(Math.round(length / size), 1)
  return Array.from({ length: count }, (_, i) => ((i + 0.5) / count - 0.5) * length)
}

function arcade(b: Builder, length: number): void {
  const bays = baysOf(length - 0.6, 2.7)
  const radius = (length - 0.6) / bays.length / 2 - 0.3
  const spring = STOREY - 0.35 - radius
  const end = length / 2 - 0.01
  const underside = bays.flatMap((x) => arch(x, spring, radius))
  b.at([0, 0, -0.25], 0, () => {
    b.prism(
      PAINT.stone,
      [[-end, spring], ...underside, [end, spring], [end, STOREY], [-end, STOREY]],
      0.5,
    )
    for (const x of bays) {
      archStones(b, PAINT.paleStone, [x, spring, radius], 0.3, 0.58)
      b.box(PAINT.stone, [0.56, spring, 0.56], [x - radius - 0.3, 0, 0])
      b.box(PAINT.paleStone, [0.74, 0.14, 0.74], [x - radius - 0.3, spring - 0.14, 0])
    }
  })
}

function groundFloor(b: Builder, house: House): void {
  const [width, depth] = [house.width - 2 * JETTY, house.depth - 2 * JETTY]
  if (house.hasArcade) {
    onEachWall(b, [width, depth, 0], (length) => arcade(b, length))
    b.box([PAINT.white, 'lamp'], [0.25, 0.3, 0.25], [0, STOREY - 0.4, 0])
    b.markLamp([0, STOREY - 0.9, 0])
    return
  }
  const FOOTING = 3
  b.box(PAINT.mortar, [width, STOREY + FOOTING, depth], [0, -FOOTING, 0])
  onEachWall(b, [width, depth, 0], (length, side) => {
    b.at([0, -FOOTING, 0], 0, () => b.courses(PAINT.stone, [length, STOREY + FOOTING], [0.7, 0.35]))
    baysOf(length).forEach((x, i) => {
      if (side === house.front && i === 1) doorway(b, x, house)
      else casement(b, x, 1, house.shutters)
    })
  })
}

function upperFloor(b: Builder, house: House, y: number): void {
  const trim = house.isTimbered ? PAINT.timber : PAINT.white
  b.box(house.wall, [house.width, STOREY, house.depth], [0, y, 0], 0)
  b.box(trim, [house.width + 0.14, 0.22, house.depth + 0.14], [0, y - 0.04, 0])
  onEachWall(b, [house.width, house.depth, y], (length) => {
    const bays = baysOf(length)
    const half = length / bays.length / 2
    b.box(trim, [0.26, STOREY, 0.26], [0.07 - length / 2, 0, -0.07])
    for (const x of bays) {
      casement(b, x, 1.05, house.isTimbered ? undefined : house.shutters)
      if (!house.isTimbered) continue
      b.box(trim, [2 * half, 0.13, 0.09], [x, 0.84, 0])
      b.box(trim, [0.15, STOREY, 0.1], [x + half - 0.04, 0, 0])
      for (const side of [-half, half])
        b.beam(trim, [x, 0.15, -0.02], [x + side, 0.86, -0.02], 0.11)
    }
  })
}

function attic(b: Builder, house: House): void {
  const { width, depth, isTimbered } = house
  const rise = pitchedRoof(b, house)
  onEachWall(b, [width, depth, 0], (length, side) => {
    if (side % 2 === 0) {
      b.box(isTimbered ? PAINT.timber : PAINT.white, [length, 0.2, 0.14], [0, -0.1, 0])
      casement(b, 0, 0.6, isTimbered ? undefined : house.shutters, 0.95)
      if (!isTimbered) return
      b.box(PAINT.timber, [length * (1 - 1.8 / rise), 0.14, 0.1], [0, 1.75, 0])
      b.box(PAINT.timber, [0.14, rise - 1.8, 0.09], [0, 1.8, 0])
      for (const x of [-1, 1])
        b.beam(PAINT.timber, [1.7 * x, 0, -0.02], [0.7 * x, 1.8, -0.02], 0.13)
      return
    }
    for (const x of house.dormers ? baysOf(length - 1, length / house.dormers) : []) {
      b.box(house.wall, [1.3, 1.5, 1.6], [x, 0.4, -1.2], 0)
      b.at([x, 0, -0.4], 0, () => casement(b, 0, 0.95, undefined, 0.75))
      b.at([x, 1.9, -1.5], 0, () => pitchedRoof(b, { ...house, width: 1.3, depth: 2.2 }, 0.2))
    }
  })
  b.at([0.7, rise - 1.3, (b.random() < 0.5 ? -0.3 : 0.3) * depth], 0, () => {
    b.box(PAINT.mortar, [0.7, 2.4, 0.95])
    onEachWall(b, [0.7, 0.95, 0], (length) => b.courses(PAINT.rose, [length, 2.4], [0.36, 0.2]))
    b.box(PAINT.paleStone, [0.92, 0.14, 1.17], [0, 2.4, 0])
    for (const z of [-0.24, 0.24]) b.taper(PAINT.tile, [0.15, 0.11, 0.45], [0, 2.54, z], 6)
  })
}

export function buildHouse(b: Builder, house: House): void {
  groundFloor(b, house)
  for (let storey = 1; storey < house.storeys; storey++) upperFloor(b, house, storey * STOREY)
  b.at([0, house.storeys * STOREY, 0], 0, () => attic(b, house))
}
