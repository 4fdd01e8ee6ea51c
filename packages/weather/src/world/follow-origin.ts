import { shiftTerrain } from '../terrain/terrain'
import type { SceneSource } from './live-scene'

/** Moves all that the weather remembers by as much as `shiftOrigin` has moved the world since the last call. */
export function followOrigin({ stage, precipitation, ground }: SceneSource): void {
  const { origin, latestOrigin: latest, terrain } = stage
  if (origin[0] === latest[0] && origin[1] === latest[1] && origin[2] === latest[2]) return
  const offset = origin.map((before, axis) => before - latest[axis])
  origin.set(latest)
  if (terrain) shiftTerrain(terrain, offset)
  stage.solids.shift(offset)
  stage.air.ground.forgetSurface()
  stage.air.updateGround(stage)
  precipitation.shift(offset)
  ground.shift(offset)
}
