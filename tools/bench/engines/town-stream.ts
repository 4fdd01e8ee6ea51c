import { removeEntity } from 'bitecs'
import { addCollider } from 'mizzle'
import { FRAME } from '../scenarios.ts'
import { summarise } from '../timing.ts'
import { tileAt } from '../town.ts'
import type { Task, Work } from '../types.ts'
import { create as createStorm } from './mizzle-weather.ts'

const FRAMES_WITHOUT = 10
const FRAMES_AFTER = 110

/** Takes away the tile under the car, adds it again as a new mesh, and gives the longest frame after that. */
export function create(work: Work): Task {
  const { world, viewer, colliders, entities, step, count } = createStorm(work)
  const frames: number[] = []
  return {
    step,
    count,
    time() {
      const tile = tileAt(viewer.position)
      const fresh = { ...colliders[tile], positions: colliders[tile].positions.slice() }
      removeEntity(world, entities[tile])
      for (let i = 0; i < FRAMES_WITHOUT; i++) step(FRAME)
      for (let i = 0; i < FRAMES_AFTER; i++) {
        const start = performance.now()
        if (i === 0) entities[tile] = addCollider(world, fresh)
        step(FRAME)
        frames.push(performance.now() - start)
      }
      return Math.max(...frames.slice(-FRAMES_AFTER))
    },
    figures: () => ({ usual: summarise(frames).median }),
  }
}
