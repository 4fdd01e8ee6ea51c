import { createWorld, type World } from 'bitecs'
import { addCollider, disposeParticles, initParticles, setViewer, stepParticles } from 'mizzle'
import { initWeather, weatherSystem } from 'mizzle/weather'
import { FRAME } from '../scenarios.ts'
import { CIRCLE, towns } from '../town.ts'
import type { Task, Work } from '../types.ts'

/** More than it takes to build the trees and for the weather to survey the town, a slice in each. */
const FRAMES = 2000

/** All the time that adding the town costs: the calls, and what later frames take above the usual. */
export function create({ kernel, town = 'merged', weather, budget }: Work): Task {
  const colliders = towns[town]()

  function timeFrames(world: World, added: typeof colliders) {
    const start = performance.now()
    for (const collider of added) addCollider(world, collider)
    for (let i = 0; i < FRAMES; i++) {
      if (weather) weatherSystem(world, FRAME)
      stepParticles(world, FRAME)
    }
    return performance.now() - start
  }

  return {
    time() {
      const world = createWorld()
      initParticles(world, { seed: 1, kernel })
      setViewer(world, { position: [CIRCLE, 3.5, 0] })
      if (weather) initWeather(world, weather, { budget })
      const extra = timeFrames(world, colliders) - timeFrames(world, [])
      disposeParticles(world)
      return extra
    },
  }
}
