import { createWorld, type World } from 'bitecs'
import { initParticles } from 'mizzle'
import { type GroundSample, initWeather } from 'mizzle/weather'
import { type CarComponents, createCarComponents } from '../car/components'
import type { Box, Terrain, Tour } from '../world'
import { createObstacles, type Obstacles, type Overlap } from './obstacles'
import type { Signals } from './signals'

/**
 * Twice Mizzle's default for this terrain, so that an hour of weather is quick to run at the start.
 * The fine outline of cover comes from the occlusion map, and grip from the cells near the viewer.
 */
const GROUND_CELL_M = 3

/** What there is to move over and bump into. A bare heightmap has no tour. */
export interface Land {
  terrain: Terrain
  obstacles: Obstacles
  tour: Tour | null
}

/** The one bitECS world that holds the car, the emitters, the colliders and the weather. */
export type GameWorld = World<{
  components: CarComponents
  land: Land
  signals: Signals
  /** Reused by the systems, so that a step allocates nothing. */
  scratch: { ground: GroundSample; overlap: Overlap }
}>

/** Land from a terrain and what stands on it. */
export function createLand(
  terrain: Terrain,
  obstacles: readonly Box[] = [],
  tour: Tour | null = null,
): Land {
  return { terrain, obstacles: createObstacles(obstacles), tour }
}

/** A world with particles and weather set up over `land`, dry and still. `groundCell` is in metres. */
export function createGameWorld(land: Land, groundCell = GROUND_CELL_M): GameWorld {
  const world: GameWorld = createWorld({
    components: createCarComponents(),
    land,
    signals: { 'east-west': 'green', 'north-south': 'red' },
    scratch: {
      ground: { wetness: 0, waterDepth: 0, snowDepth: 0, iceDepth: 0, grip: 0 },
      overlap: { normalX: 0, normalZ: 0, depth: 0 },
    },
  })
  initParticles(world, { seed: 1 })
  initWeather(world, {}, { terrain: land.terrain, budget: 0, groundCell })
  return world
}
