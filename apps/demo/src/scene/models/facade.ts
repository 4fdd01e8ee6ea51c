// Each function draws on a wall that lies in the plane z = 0 and faces +Z.
import type { Random } from '../../world/random'
import type { DecalName } from '../art/decals'
import { Switch } from '../render/switches'
import { DRESSED_STONE, IRON, LAMPLIGHT, type Paint, Pattern, paint, pick, rgb } from './paint'
import type { Kit } from './site'

const WINDOWS = ['sash', 'sashCurtains', 'sashBlind', 'sashLamp'] as const
const DOORS = ['redDoor', 'blueDoor', 'greenDoor'] as const
const ROOM_LIGHTS = [0xffd9a0, 0xffc888, 0xffe6bc, 0xffb874]
const FLOWERS = [0xd8465a, 0xe9a23b, 0xc46fb5]
const LIT_SHARE = 0.66

/** A glow that comes on at dusk. */
export function litAtDusk(hex: number, glow: number): Paint {
  return paint(hex, { glow, switch: Switch.dusk })
}

/** A window on a stone sill, lit or dark by chance; `y` is the height of its middle. */
export function addWindow(kit: Kit, x: number, y: number, random: Random, height = 1.5): void {
  const glow = random() < LIT_SHARE ? 0.9 + 1.3 * random() : 0
  const light = litAtDusk(pick(ROOM_LIGHTS, random()), glow)
  const width = height * 0.7
  kit.decals.decal(pick(WINDOWS, random()), [x, y, 0.02], width, height, light)
  kit.trim.box([x, y - height / 2 - 0.05, 0.05], [width + 0.25, 0.11, 0.2], DRESSED_STONE)
  kit.trim.box([x, y + height / 2 + 0.1, 0.01], [width + 0.3, 0.22, 0.08], DRESSED_STONE)
  if (y > 2) return
  if (glow > 0) kit.shine([x, 1.4, 1.2], light.colour, 0.1 * glow)
  if (random() < 0.5) return
  const box = y - height / 2
  kit.trim.box(
    [x, box - 0.1, 0.2],
    [width, 0.2, 0.22],
    paint(0x3f5a34, { pattern: Pattern.plaster }),
  )
  for (let i = -2; i <= 2; i++) {
    const bloom = paint(i % 2 ? 0x4d7a38 : pick(FLOWERS, x * x))
    const outline = [
      [0, 0.2 + 0.06 * random()],
      [0.13, 0.1],
      [0.08, 0],
    ]
    kit.trim.lathe([x + (i * width) / 5.2, box - 0.02, 0.22], outline, 4, bloom)
  }
}

/** Ivy or vine, `size` metres tall. Decals lie in the order drawn, so add it before the windows. */
export function addCreeper(kit: Kit, x: number, size: number, random: Random): void {
  const name = random() < 0.55 ? 'ivy' : 'vine'
  kit.decals.decal(name, [x, size / 2, 0.012], size, size, paint(0xffffff))
}

/** A small lantern on a bracket. */
export function addWallLamp(kit: Kit, x: number, y: number): void {
  kit.trim.lathe(
    [x, y, 0.25],
    [
      [0, 0.26],
      [0.17, 0.14],
      [0, 0.14],
    ],
    4,
    IRON,
  )
  kit.trim.lathe(
    [x, y, 0.25],
    [
      [0.13, 0.14],
      [0.08, -0.12],
      [0, -0.12],
    ],
    4,
    litAtDusk(0xffd9a0, 5),
  )
  kit.glows.add([x, y, 0.3], { colour: LAMPLIGHT, size: 0.9, switch: Switch.dusk })
  kit.shine([x, y, 1], LAMPLIGHT, 0.55)
}

/** A panelled door with a step and a hood. */
export function addDoor(kit: Kit, x: number, random: Random): void {
  kit.decals.decal(pick(DOORS, random()), [x, 1.3, 0.02], 1.15, 2.35, litAtDusk(0xffd9a0, 2))
  kit.trim.box([x, 0.05, 0.2], [1.4, 0.18, 0.45], DRESSED_STONE)
  kit.trim.box([x, 2.56, 0.16], [1.5, 0.12, 0.4], DRESSED_STONE)
  if (random() < 0.45) addWallLamp(kit, x + 0.9, 2.15)
}

function addAwning({ fittings }: Kit, left: number, right: number, colour: number): void {
  const stripes = 2 * Math.round((right - left) / 0.8) + 1
  for (let i = 0; i < stripes; i++) {
    const [a, b] = [i, i + 1].map((edge) => left + ((right - left) * edge) / stripes)
    const cloth = paint(i % 2 ? 0xeee6d4 : colour, { glow: 0.22, switch: Switch.dusk })
    const slope = [
      [a, 2.42, 1.25],
      [b, 2.42, 1.25],
      [b, 2.85, 0.15],
      [a, 2.85, 0.15],
    ] as const
    fittings.face(slope, cloth)
    fittings.face([...slope].reverse(), cloth)
    fittings.face([[a, 2.24, 1.25], [b, 2.24, 1.25], slope[1], slope[0]], cloth)
  }
}

const TRADES: readonly { sign: DecalName; window: DecalName; colour: number }[] = [
  { sign: 'bakerySign', window: 'loaves', colour: 0x2c5d6b },
  { sign: 'booksSign', window: 'books', colour: 0x7a2a30 },
  { sign: 'teaSign', window: 'tables', colour: 0x2f5a40 },
  { sign: 'postSign', window: 'books', colour: 0xa8322a },
  { sign: 'grocerSign', window: 'loaves', colour: 0x283a62 },
]

/** A painted shop front, `width` metres wide, with its sign and perhaps an awning. */
export function addShopFront(kit: Kit, width: number, random: Random): void {
  const { sign, window, colour } = pick(TRADES, random())
  const wood = paint(colour, { gloss: 0.3 })
  const inner = width - 0.6
  const [left, right] = [-inner / 2 + 0.2, inner / 2 - 1.6]
  const middle = (left + right) / 2
  kit.solid.box([0, 1.7, 0], [inner, 3.6, 0.24], wood)
  kit.trim.box([0, 3.55, 0.1], [inner + 0.2, 0.12, 0.4], wood)
  kit.decals.decal(sign, [0, 3.18, 0.14], 4.2, 0.6, litAtDusk(0xffe6bc, 1.2))
  kit.decals.decal(window, [middle, 1.65, 0.14], right - left, 2, litAtDusk(0xffd59a, 1.3))
  kit.decals.decal('shopDoor', [inner / 2 - 0.8, 1.35, 0.14], 1.1, 2.6, litAtDusk(0xffd59a, 0.9))
  kit.shine([middle, 2.2, 1.6], rgb(0xffcf90), 0.42)
  if (random() < 0.55) addAwning(kit, left - 0.1, right + 0.1, colour)
  else addHangingSign(kit, -inner / 2 + 0.3, 4.3)
}

/** A board that hangs out over the pavement, to be read from along the street. */
export function addHangingSign(kit: Kit, x: number, y: number): void {
  kit.trim.box([x, y + 0.52, 0.6], [0.04, 0.04, 1.2], IRON)
  for (const yaw of [90, -90]) {
    kit.cursor.within([x, y, 0.72], [0, yaw, 0], () =>
      kit.decals.decal('umbrella', [0, 0, 0.01], 0.85, 1, litAtDusk(0xffe6bc, 0.8)),
    )
  }
}
