import { Group, PointLight, Vector3 } from 'three'
import type { Model } from '../model'
import { Builder } from './builder'
import { Land } from './land'
import { createMaterials, toMeshes } from './materials'
import { PAINT } from './palette'
import { buildPlan } from './plan'
import { buildStreets } from './streets'
import { createFirs } from './trees'
import { Van } from './van'

/** The model that the viewer opens on. It is ordinary three.js, and knows nothing of the weather. */
export function createHamlet(): Model {
  const materials = createMaterials()
  const land = new Land()
  const b = new Builder()
  buildStreets(b)
  buildPlan(b, land)

  const van = new Van(materials)
  const lamps = b.lamps.map((position) => {
    const lamp = new PointLight(PAINT.lamplight, 58, 20)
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
      target: new Vector3(9, 6, -4),
      walkFrom: new Vector3(-14, 0, 1.6),
      radius: 60,
    },
    update: (dt) => van.drive(dt),
    switchLights(isGloomy, isDark) {
      materials.window.emissiveIntensity = isGloomy || isDark ? 1.2 : 0
      materials.lamp.emissiveIntensity = isDark ? 1.1 : 0
      for (const lamp of [...lamps, van.headlight]) lamp.visible = isDark
    },
  }
}
