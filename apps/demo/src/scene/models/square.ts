import type { Layout, Point } from '../../world'
import { SQUARE_TREES } from '../../world/plan'
import { createRandom } from '../../world/random'

import { Switch } from '../render/switches'
import { litAtDusk } from './facade'
import { DRESSED_STONE, IRON, Pattern, PILLAR_BOX_RED, paint, pick, rgb, TUBE_LIGHT } from './paint'
import type { Kit, Site } from './site'

function addFountain(
  { fittings, shine }: Kit,
  { radius, waterLevel, spout }: Layout['fountain'],
): void {
  const outer = radius / Math.cos(Math.PI / 8)
  const water = paint(0x2c5560, {
    gloss: 1,
    pattern: Pattern.metal,
    glow: 0.9,
    switch: Switch.dusk,
  })
  const top = spout[1]
  const rim = [
    [outer - 0.4, 0.3],
    [outer - 0.4, 0.7],
    [outer, 0.7],
    [outer, 0.55],
    [outer - 0.1, 0.5],
    [outer - 0.1, 0],
  ]
  fittings.lathe([0, 0, 0], rim, 8, DRESSED_STONE)
  fittings.lathe(
    [0, waterLevel, 0],
    [
      [0, 0],
      [outer - 0.3, 0],
    ],
    8,
    water,
  )
  const column = [
    [0, top],
    [0.12, top - 0.05],
    [0.1, top - 0.3],
    [0.55, top - 0.3],
    [0.5, top - 0.42],
    [0.16, top - 0.6],
    [0.18, 1.55],
    [1.25, 1.55],
    [1.2, 1.4],
    [0.35, 1.05],
    [0.3, 0.75],
    [0.6, 0.4],
  ]
  fittings.lathe([0, 0, 0], column, 14, DRESSED_STONE)
  shine([0, 2, 0], TUBE_LIGHT, 0.8)
}

function addPhoneBox({ fittings, decals, cursor, shine }: Kit): void {
  fittings.box([0, 1.2, 0], [0.95, 2.4, 0.95], PILLAR_BOX_RED)
  fittings.lathe(
    [0, 2.4, 0],
    [
      [0, 0.25],
      [0.5, 0.17],
      [0.7, 0],
    ],
    4,
    PILLAR_BOX_RED,
  )
  for (const yaw of [0, 90, 180, 270]) {
    cursor.within([0, 0, 0], [0, yaw, 0], () =>
      decals.decal('phoneBox', [0, 1.35, 0.49], 0.75, 2, litAtDusk(0xfff0d0, 1.8)),
    )
  }
  shine([0, 1.8, 0], rgb(0xffe0b0), 0.4)
}

function addBench({ trim }: Kit): void {
  const oak = paint(0x8a6238, { pattern: Pattern.plaster })
  trim.box([0, 0.45, 0], [1.8, 0.06, 0.48], oak)
  for (const y of [0.65, 0.85]) trim.box([0, y, -0.25], [1.8, 0.14, 0.04], oak)
  for (const x of [-0.8, 0.8]) {
    trim.box([x, 0.21, 0], [0.06, 0.42, 0.44], IRON)
    trim.box([x, 0.65, -0.29], [0.06, 0.55, 0.04], IRON)
  }
}

function addPlanter({ fittings, trim }: Kit): void {
  const random = createRandom(9)
  fittings.lathe(
    [0, 0, 0],
    [
      [0.7, 0.3],
      [0.7, 0.42],
      [0.9, 0.42],
      [0.9, 0],
    ],
    8,
    DRESSED_STONE,
  )
  fittings.lathe(
    [0, 0, 0],
    [
      [0, 0.42],
      [0.72, 0.34],
    ],
    8,
    paint(0x44622e, { pattern: Pattern.plaster }),
  )
  for (let i = 0; i < 24; i++) {
    const at: Point = [0.52 * Math.sin(i), 0.42 + 0.12 * random(), 0.52 * Math.cos(i)]
    trim.lathe(
      at,
      [
        [0, 0.08],
        [0.09, 0],
        [0, -0.1],
      ],
      4,
      paint(pick([0xd8465a, 0xe9a23b, 0x4d7a38], random())),
    )
  }
}

/** The fountain, and the benches, planters and telephone box round it. */
export function buildSquare(site: Site, { fountain, benches, phoneBox }: Layout): void {
  site.build({ position: fountain.position, yaw: 0 }, (kit) => addFountain(kit, fountain))
  for (const bench of benches) site.build(bench, addBench)
  for (const position of SQUARE_TREES) site.build({ position, yaw: 0 }, addPlanter)
  site.build(phoneBox, addPhoneBox)
}
