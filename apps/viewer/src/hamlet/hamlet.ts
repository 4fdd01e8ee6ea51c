import { Group, PointLight, Vector3 } from 'three'
import type { Model } from '../model'
import { BRIDGE, deckAt } from './bridge'
import { Builder } from './builder'
import { buildChurch } from './church'
import { buildHouse, type House } from './house'
import { Land, RIVER } from './land'
import { createMaterials, toMeshes } from './materials'
import { PAINT } from './palette'
import {
  barrel,
  bench,
  boat,
  fence,
  glassShelter,
  lump,
  millWheel,
  stall,
  streetLamp,
} from './props'
import { buildStreets } from './streets'
import { createFirs } from './trees'
import { Van } from './van'

const { cream, ochre, rose, sage, sky, white, tile, oldTile, slate, teal, red } = PAINT
const WEST = -Math.PI / 2

/** The X, Z and turn of a house, then its width, depth and storeys, then its walls, roof and shutters. */
type Plot = [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  Partial<House>?,
]
const PLOTS: readonly Plot[] = [
  [22.5, 21, WEST, 6.4, 8, 2, sky, oldTile, white, { dormers: 2 }],
  [22, 12, 0, 7, 9, 2, cream, tile, red, { isTimbered: true, hasArcade: true, dormers: 3 }],
  [22.5, -17, WEST, 6.6, 9, 3, ochre, oldTile, teal, { dormers: 2 }],
  [22, -24.2, WEST, 6.6, 9, 2, white, tile, red, { isTimbered: true }],
  [22.5, -31.2, WEST, 6.2, 9, 3, rose, slate, white],
  [22, -40, 0, 7, 9, 2, sage, tile, teal, { front: 3, dormers: 2 }],
  [-11.5, -14, 0, 7, 9, 2, cream, oldTile, teal, { isTimbered: true, dormers: 2 }],
  [-31, -13, -WEST, 6.4, 8, 2, rose, slate, teal, { dormers: 2 }],
  [-31, -36, 0, 6.4, 8, 2, ochre, tile, red, { front: 1 }],
]

function furnish(b: Builder, land: Land): void {
  const put = (x: number, z: number, turn: number, build: () => void, y = 0): void =>
    b.at([x, y, z], turn, build)
  for (const [x, z] of [
    [9, 7],
    [9, 21],
    [9, -12],
    [9, -29],
    [-12.6, 3.1],
    [26, -9.5],
  ])
    put(x, z, 0, () => streetLamp(b))
  put(0, BRIDGE.width / 2 + 0.2, 0, () => streetLamp(b), deckAt(0) + 0.5)
  put(-15.5, -4, 0, () => glassShelter(b))
  put(14.5, 4.9, 0, () => stall(b, red))
  put(14.2, 15.5, WEST, () => stall(b, teal))
  for (const z of [11, -8, -20]) put(9.3, z, WEST, () => bench(b))
  for (const [x, z] of [
    [16.6, 5.4],
    [14.2, 13.2],
    [17.2, -20.6],
    [-8.8, -8.8],
    [21, 10],
    [21.8, 10.4],
  ])
    put(x, z, x, () => barrel(b))
  put(5.6, 11, 0.15, () => boat(b), RIVER.level)

  const heightAt = (x: number, z: number): number => land.heightAt(x, z)
  fence(
    b,
    [
      [-26, 3.6],
      [-12, 3.8],
      [-10.5, 10],
      [-10.8, 20],
      [-13, 30],
    ],
    heightAt,
  )
  fence(
    b,
    [
      [-19.5, -20],
      [-19.5, -39],
      [-11, -40],
    ],
    heightAt,
  )
  for (let i = 0; i < 110; i++) {
    const z = 120 * b.random() - 70
    const isRock = i % 3 > 0
    const x = land.riverAt(z) - RIVER.halfWidth + (isRock ? 1.4 : -1.4) - 1.8 * b.random()
    const size = 0.3 + 0.7 * b.random() ** 2
    if (Math.abs(z) > 4 && Math.abs(z + 44) > 4)
      put(x, z, i, () => lump(b, isRock ? PAINT.rock : PAINT.fir, size), heightAt(x, z) + 0.1)
  }
}

/** The model that the viewer opens on. It is ordinary three.js, and knows nothing of the weather. */
export function createHamlet(): Model {
  const materials = createMaterials()
  const land = new Land()
  const b = new Builder()
  buildStreets(b)
  for (const [x, z, turn, width, depth, storeys, wall, roof, shutters, rest] of PLOTS) {
    const house = { width, depth, storeys, wall, roof, shutters, front: 0, ...rest }
    b.at([x, 0, z], turn, () => buildHouse(b, house))
  }
  b.at([43, 0, -6], WEST, () => buildChurch(b))
  b.at([-6.9, -0.3, -14], 0, () => millWheel(b))
  furnish(b, land)

  const van = new Van(materials)
  const lamps = b.lamps.map((position) => {
    const lamp = new PointLight(PAINT.lamplight, 42, 18)
    lamp.position.copy(position)
    return lamp
  })
  const root = new Group().add(
    toMeshes(b, materials),
    land.createGround(materials.matte),
    land.createRiver(),
    ...createFirs(land, materials.matte),
    van,
    ...lamps,
  )
  return {
    root,
    scenic: {
      eye: new Vector3(-12, 9.5, 36),
      target: new Vector3(9, 5.8, -4),
      walkFrom: new Vector3(-14, 0, 1),
      radius: 60,
    },
    update: (dt) => van.drive(dt),
    setLamps(areLit) {
      materials.window.emissiveIntensity = areLit ? 1.3 : 0
      materials.lamp.emissiveIntensity = areLit ? 4 : 0
      for (const lamp of [...lamps, van.headlight]) lamp.visible = areLit
    },
  }
}
