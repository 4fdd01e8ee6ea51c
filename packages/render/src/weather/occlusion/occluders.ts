import type { ColliderInfo } from 'mizzle'
import type { WeatherScene } from 'mizzle/weather'
import { isBounded, SolidsWatcher } from '../solids-watcher'

type Corner = ArrayLike<number>

/** Unbounded ground, such as a plane or the terrain, covers nothing that can be seen. */
function isOccluder({ min, max }: ColliderInfo): boolean {
  return isBounded(min, max)
}

/** The solids that an occlusion map shows. */
export class Occluders {
  hasAny = false
  /** Heights between which they all lie. The range does not shrink when one goes. */
  bottom = Infinity
  top = -Infinity
  #solids: WeatherScene['solids'] | undefined
  readonly #watcher = new SolidsWatcher()

  hasChanged(scene: WeatherScene): boolean {
    return this.#watcher.hasChanged(scene)
  }

  /** Visits the bounds of those that have changed. False means that all may have. */
  takeChanges(scene: WeatherScene, visit: (min: Corner, max: Corner) => void): boolean {
    const { list } = scene.solids
    this.#solids = scene.solids
    this.hasAny = list.some(isOccluder)
    const isKnown = this.#watcher.takeChanges(scene, (min, max) => {
      this.#include(min, max)
      visit(min, max)
    })
    if (isKnown) return true
    this.bottom = Infinity
    this.top = -Infinity
    for (const { min, max } of list.filter(isOccluder)) this.#include(min, max)
    return false
  }

  findIn(min: Corner, max: Corner): ColliderInfo[] {
    return this.#solids?.findIn(min, max).filter(isOccluder) ?? []
  }

  #include(min: Corner, max: Corner): void {
    this.bottom = Math.min(this.bottom, min[1])
    this.top = Math.max(this.top, max[1])
  }
}
