import type { Building, Point } from '../../world'
import { chimneyOf } from '../../world/buildings'
import { createRandom, type Random } from '../../world/random'
import { OVERHANG_M } from '../../world/solids'
import { beside } from '../../world/spots'
import {
  addCreeper,
  addDoor,
  addHangingSign,
  addShopFront,
  addWallLamp,
  addWindow,
  litAtDusk,
} from './facade'
import { DRESSED_STONE, IRON, type Paint, Pattern, paint, pick, WHITE_WOOD } from './paint'
import type { Kit, Site } from './site'

const stone = (hex: number): Paint => paint(hex, { pattern: Pattern.stone, fineness: 1.25 })
const plaster = (hex: number): Paint => paint(hex, { pattern: Pattern.plaster })
const BRICK = paint(0xa8664c, { pattern: Pattern.brick })
const WALLS = [
  stone(0xbba482),
  plaster(0xf4e2bc),
  BRICK,
  plaster(0x9db8bd),
  stone(0xa39a8a),
  plaster(0xe3bd78),
  stone(0xc4ad88),
  plaster(0xdba898),
  plaster(0xb3c2a0),
]
const ROOFS = [0x586070, 0x9a5640, 0x4d525c, 0x6e675e].map((hex) =>
  paint(hex, { pattern: Pattern.slate }),
)
const TIMBER = paint(0x33261e)
const STOREY_M = 2.75
/** Walls start this far underground, for houses on a slope. */
const FOOTING_M = 0.8
/** Metres from the ridge that its tiles reach on each side. */
const RIDGE_TILE_M = 0.16

/** Walls and a roof whose ridge runs along X. `span` is the depth under the roof. */
export function addShell(
  { solid, trim, cursor }: Kit,
  [length, eaves, span]: Point,
  rise: number,
  wall: Paint,
  roof: Paint,
): void {
  const [x, z, ridge] = [length / 2, span / 2, eaves + rise]
  const [outX, outZ] = [x + OVERHANG_M, z + OVERHANG_M]
  const edge = eaves - (OVERHANG_M * rise) / z
  for (const yaw of [0, 180]) {
    cursor.within([0, 0, 0], [0, yaw, 0], () => {
      // In panels, since the lowest tier lights only the corners.
      const levels = [-FOOTING_M, eaves * 0.4, eaves]
      const panels = (from: Point, to: Point): Point[][] =>
        [...levels]
          .reverse()
          .map((y) =>
            [0, 0.5, 1].map((t) => [
              from[0] + (to[0] - from[0]) * t,
              y,
              from[2] + (to[2] - from[2]) * t,
            ]),
          )
      solid.sheet(panels([-x, 0, z], [x, 0, z]), wall)
      solid.sheet(panels([x, 0, z], [x, 0, -z]), wall)
      solid.face(
        [
          [x, eaves, z],
          [x, eaves, -z],
          [x, ridge, 0],
        ],
        wall,
      )
      const slab = (lift: number): Point[] => [
        [-outX, edge + lift, outZ],
        [outX, edge + lift, outZ],
        [outX, ridge + lift, 0],
        [-outX, ridge + lift, 0],
      ]
      solid.prism(slab(0), slab(0.2), roof)
      const [tileY, tileZ] = [ridge + 0.24 - (RIDGE_TILE_M * rise) / z, RIDGE_TILE_M]
      trim.face(
        [
          [-outX, tileY, tileZ],
          [outX, tileY, tileZ],
          [outX, ridge + 0.24, 0],
          [-outX, ridge + 0.24, 0],
        ],
        { ...roof, pattern: Pattern.plaster },
      )
      trim.box([0, edge + 0.02, outZ + 0.04], [2 * outX, 0.11, 0.12], IRON)
      trim.box([x - 0.25, eaves / 2, z + 0.06], [0.08, eaves, 0.08], IRON)
      for (const end of [-outX, outX]) {
        trim.tube(
          [
            [end, edge, outZ],
            [end, ridge, 0],
          ],
          0.1,
          4,
          WHITE_WOOD,
        )
      }
    })
  }
}

function baysAcross(width: number): number[] {
  const count = Math.max(2, Math.floor(width / 2.35))
  return Array.from({ length: count }, (_, i) => ((i + 0.5) / count - 0.5) * (width - 0.5))
}

function addTimbers({ trim }: Kit, { width, eaves }: Building): void {
  const bays = baysAcross(width)
  const half = (bays[1] - bays[0]) / 2
  for (const y of [3.3, eaves - 0.2]) trim.box([0, y, 0], [width, 0.2, 0.12], TIMBER)
  for (const x of [bays[0] - half, ...bays.map((bay) => bay + half)]) {
    trim.box([x, (eaves + 3.2) / 2, 0], [0.2, eaves - 3.4, 0.1], TIMBER)
  }
}

function addDormer(kit: Kit, x: number, building: Building, paints: Paint[], random: Random): void {
  kit.cursor.within([x, building.eaves + 0.25, -1.45], [0, 0, 0], () => {
    const front = (z: number): Point[] => [
      [-0.65, 0, z],
      [0.65, 0, z],
      [0.65, 1.3, z],
      [0, 1.85, z],
      [-0.65, 1.3, z],
    ]
    kit.fittings.prism(front(-1), front(1.1), paints[0])
    for (const side of [-1, 1]) {
      kit.cursor.within([side * 0.42, 1.56, 0.15], [0, 0, -side * 40], () => {
        kit.fittings.box([0, 0, 0], [1.2, 0.1, 2.3], paints[1])
      })
    }
    kit.cursor.within([0, 0, 1.1], [0, 0, 0], () => {
      const light = litAtDusk(0xffd08c, random() < 0.6 ? 2 : 0)
      kit.decals.decal('sashCurtains', [0, 0.8, 0.02], 0.8, 1, light)
    })
  })
}

function addFront(kit: Kit, building: Building, paints: Paint[], random: Random): void {
  const { kind, width, eaves, gabled } = building
  const bays = baysAcross(width)
  const door = Math.floor(bays.length / 2)
  if (kind === 'shop') addShopFront(kit, width, random)
  else kit.trim.box([0, 0.1, 0], [width + 0.06, 0.6, 0.1], stone(0x847b6d))
  if (kind === 'house' && random() < 0.4) addCreeper(kit, 0, eaves * 0.95, random)
  bays.forEach((x, bay) => {
    if (kind !== 'shop' && bay === door) addDoor(kit, x, random)
    else if (kind !== 'shop') addWindow(kit, x, 1.65, random)
    const first = kind === 'shop' ? 4.65 : 4.25
    for (let y = first; y < eaves - 0.9; y += STOREY_M) addWindow(kit, x, y, random, 1.4)
    const hasDormer = !gabled && (kind === 'cottage' || kind === 'inn') && bay % 2 === 0
    if (hasDormer) addDormer(kit, x, building, paints, random)
  })
  if (gabled) addWindow(kit, 0, eaves + 1, random, 1.1)
  if (kind !== 'inn') return
  addTimbers(kit, building)
  kit.solid.box([0, 3.05, 0.05], [5, 0.62, 0.16], TIMBER)
  kit.decals.decal('innSign', [0, 3.05, 0.15], 4.2, 0.6, litAtDusk(0xffe6bc, 1.4))
  addHangingSign(kit, 0.4 - width / 2, 4.3)
  for (const x of [-3.7, 3.7]) addWallLamp(kit, x, 2.6)
}

function addChimney(site: Site, building: Building): void {
  const top = chimneyOf(building)
  if (!top) return
  const height = top[1] - building.position[1]
  const foot = beside({ position: top, yaw: 0 }, 0, 0, -height)
  site.build({ position: foot, yaw: building.yaw + (building.gabled ? 90 : 0) }, (kit) => {
    kit.fittings.box([0, height - 1.4, 0], [0.7, 1.9, 1.2], BRICK)
    kit.trim.box([0, height - 0.45, 0], [0.86, 0.12, 1.36], DRESSED_STONE)
    for (const z of [-0.3, 0.3]) {
      kit.trim.lathe(
        [0, height, z],
        [
          [0.12, 0.05],
          [0.16, -0.45],
        ],
        4,
        paint(0xb8714c),
      )
    }
  })
}

/** A house, cottage, shop, inn or barn. */
export function buildHouse(site: Site, building: Building): void {
  const { kind, width, depth, eaves, rise, gabled, variety } = building
  const random = createRandom(variety * 1e6)
  const wall = kind === 'inn' ? WALLS[1] : kind === 'barn' ? WALLS[4] : pick(WALLS, variety * 31)
  const roof = pick(ROOFS, variety * 17)
  site.build(building, (kit) => {
    const { cursor } = kit
    const size: Point = gabled ? [depth, eaves, width] : [width, eaves, depth]
    cursor.within([0, 0, 0], [0, gabled ? 90 : 0, 0], () => addShell(kit, size, rise, wall, roof))
    cursor.within([0, 0, depth / 2], [0, 0, 0], () => {
      if (kind === 'barn') kit.solid.box([0, 1.2, 0], [3.2, 3.4, 0.16], paint(0x3d5a4c))
      else addFront(kit, building, [wall, roof], random)
    })
    if (kind === 'barn') return
    const others = [
      { origin: [width / 2, 0, 0], yaw: 90, bays: [-depth / 4, depth / 4] },
      { origin: [-width / 2, 0, 0], yaw: -90, bays: [-depth / 4, depth / 4] },
      { origin: [0, 0, -depth / 2], yaw: 180, bays: baysAcross(width) },
    ] as const
    for (const { origin, yaw, bays } of others) {
      cursor.within(origin, [0, yaw, 0], () => {
        if (kind === 'inn' || random() < 0.35) {
          const size = Math.min(eaves, depth) * 0.95
          addCreeper(kit, (random() - 0.5) * (Math.min(width, depth) - size), size, random)
        }
        for (let y = 1.65; y < eaves - 0.9; y += STOREY_M) {
          for (const x of bays) if (random() < 0.85) addWindow(kit, x, y, random, 1.3)
        }
      })
    }
  })
  addChimney(site, building)
}
