import { mix } from '../../measures'
import type { Axis, Layout, Point, Spot } from '../../world'
import { FESTOON_END, FESTOONS } from '../../world/plan'
import { WALL_HEIGHT_M } from '../../world/solids'
import { apart } from '../../world/spots'
import { Switch } from '../render/switches'
import { litAtDusk } from './facade'
import { IRON, LAMPLIGHT, Pattern, paint, rgb, WHITE_WOOD } from './paint'
import type { Kit, Site } from './site'

/** The lantern of a street lamp: metres up from its foot, and out along its yaw. */
export const LANTERN = { height: 5.1, reach: 1.1 } as const

const SIGNAL_COLOURS = [0xff3020, 0xffa820, 0x28ffb0]
const BULB_COLOURS = [0xffd890, 0xff8a60, 0xffd890, 0x90e0c0, 0xffd890, 0xffb050]
const DRY_STONE = paint(0x878270, { pattern: Pattern.stone, fineness: 2.1 })

function addLamp({ fittings, trim, glows, shine }: Kit): void {
  const { height, reach } = LANTERN
  const lantern: Point = [0, height, reach]
  fittings.lathe(
    [0, 0, 0],
    [
      [0.045, height],
      [0.07, 1.2],
      [0.12, 1],
      [0.14, -0.2],
    ],
    6,
    IRON,
  )
  const arm = Array.from({ length: 7 }, (_, i): Point => {
    const angle = (Math.PI * i) / 6
    return [0, height + 0.45 * Math.sin(angle) + 0.06 * i, (reach * (1 - Math.cos(angle))) / 2]
  })
  fittings.tube(arm, 0.035, 3, IRON)
  trim.lathe(
    [0, 3.9, 0],
    [
      [0, 0.1],
      [0.11, 0],
      [0, -0.1],
    ],
    6,
    IRON,
  )
  fittings.lathe(
    lantern,
    [
      [0.04, 0.42],
      [0.12, 0.26],
      [0.36, 0.12],
      [0, 0.12],
    ],
    6,
    IRON,
  )
  fittings.lathe(
    lantern,
    [
      [0.22, 0.12],
      [0.17, -0.14],
      [0, -0.24],
    ],
    6,
    litAtDusk(0xffe2b4, 9),
  )
  glows.add(lantern, { colour: LAMPLIGHT, size: 2.7, switch: Switch.dusk })
  glows.add(lantern, { colour: LAMPLIGHT, size: height * 1.08, switch: Switch.dusk, cone: true })
  shine(lantern, LAMPLIGHT, 1.05)
}

/** A post with a head each way: the one behind repeats the signal across the junction. */
function addSignal({ fittings, decals, glows, cursor }: Kit, axis: Axis): void {
  fittings.lathe(
    [0, 0, 0],
    [
      [0.06, 2.6],
      [0.06, -0.2],
    ],
    6,
    paint(0x4a4f52),
  )
  fittings.box([0, 3, 0], [0.34, 1.04, 0.26], paint(0x18191b))
  fittings.box([0, 3, 0], [0.46, 1.16, 0.03], WHITE_WOOD)
  for (const yaw of [0, 180]) {
    cursor.within([0, 0, 0], [0, yaw, 0], () =>
      SIGNAL_COLOURS.forEach((hex, aspect) => {
        const lens: Point = [0, 3.32 - 0.32 * aspect, 0.14]
        const lit = Switch[axis] + aspect
        decals.decal('lens', lens, 0.25, 0.25, paint(hex, { glow: 7, switch: lit }))
        glows.add(lens, { colour: rgb(hex), size: 1, switch: lit, facing: [0, 0, 1] })
      }),
    )
  }
}

function addStopSign({ fittings, decals, cursor }: Kit): void {
  const grey = paint(0x8b9094)
  fittings.lathe(
    [0, 0, -0.06],
    [
      [0.04, 2.7],
      [0.04, -0.2],
    ],
    6,
    grey,
  )
  cursor.within([0, 2.4, 0], [-90, 0, 0], () =>
    fittings.lathe(
      [0, 0, 0],
      [
        [0, 0.01],
        [0.5, 0],
      ],
      8,
      grey,
    ),
  )
  decals.decal('stop', [0, 2.4, 0.01], 0.96, 0.96, paint(0xffffff, { glow: 0.25 }))
}

function addFestoon({ fittings, trim, glows, shine }: Kit): void {
  const bulbs = 15
  const wire = Array.from({ length: bulbs + 2 }, (_, i): Point => {
    const across = (2 * i) / (bulbs + 1) - 1
    return [across * FESTOON_END[0], 4.85 + 0.75 * across * across, across * FESTOON_END[1]]
  })
  trim.tube(wire, 0.012, 3, IRON)
  for (const [x, y, z] of [wire[0], wire[bulbs + 1]])
    fittings.tube(
      [
        [x, 0, z],
        [x, y + 0.1, z],
      ],
      0.05,
      5,
      IRON,
    )
  wire.slice(1, -1).forEach(([x, y, z], i) => {
    const hex = BULB_COLOURS[i % BULB_COLOURS.length]
    trim.lathe(
      [x, y - 0.07, z],
      [
        [0, 0.06],
        [0.05, 0],
        [0, -0.06],
      ],
      4,
      litAtDusk(hex, 6),
    )
    glows.add([x, y - 0.07, z], { colour: rgb(hex), size: 0.42, switch: Switch.dusk })
  })
  shine([0, 5, 0], LAMPLIGHT, 0.1)
}

function addWall(site: Site, run: readonly Point[]): void {
  const sections = run.map((point, i) => {
    const [before, after] = [run[Math.max(i - 1, 0)], run[Math.min(i + 1, run.length - 1)]]
    const length = apart(before, after)
    const [outX, outZ] = [(after[2] - before[2]) / length, (before[0] - after[0]) / length]
    const top = WALL_HEIGHT_M * mix(0.92, 1.05, Math.abs(Math.sin(point[0] * 7 + point[2] * 3)))
    const outline = [
      [-0.36, -0.5],
      [0.36, -0.5],
      [0.2, top],
      [-0.2, top],
    ]
    return outline.map(
      ([out, up]): Point => [point[0] + outX * out, point[1] + up, point[2] + outZ * out],
    )
  })
  for (let i = 1; i < run.length; i++) {
    const [x, y, z] = run[i]
    const local = (section: Point[]): Point[] => section.map((p) => [p[0] - x, p[1] - y, p[2] - z])
    const [from, to] = [local(sections[i - 1]), local(sections[i])]
    site.build({ position: run[i], yaw: 180 }, ({ fittings }) => {
      for (const side of [1, 2, 3]) {
        fittings.face([from[side], from[(side + 1) % 4], to[(side + 1) % 4], to[side]], DRY_STONE)
      }
      if (i === 1) fittings.face([...from].reverse(), DRY_STONE)
      if (i === run.length - 1) fittings.face(to, DRY_STONE)
    })
  }
}

/** Lamps, signals, signs, strings of bulbs and field walls. */
export function buildStreets(site: Site, layout: Layout): void {
  for (const lamp of layout.lamps) site.build(lamp, addLamp)
  for (const sign of layout.stopSigns) site.build(sign, addStopSign)
  for (const light of layout.trafficLights) site.build(light, (kit) => addSignal(kit, light.axis))
  for (const run of layout.walls) addWall(site, run)
  for (const x of FESTOONS) {
    const spot: Spot = { position: [x, 0, 0], yaw: 90 }
    site.build(spot, addFestoon)
  }
}
