import type { WeatherScene } from 'mizzle/weather'

type Visit = (min: ArrayLike<number>, max: ArrayLike<number>) => void

/** Whether a box is finite. Those of planes and terrain are not. */
export function isBounded(min: ArrayLike<number>, max: ArrayLike<number>): boolean {
  return Number.isFinite(max[0] - min[0] + max[1] - min[1] + max[2] - min[2])
}

/** Remembers which version of the weather's solids something was built from. */
export class SolidsWatcher {
  #solids: WeatherScene['solids'] | undefined
  #version = 0

  hasChanged({ solids }: WeatherScene): boolean {
    return solids !== this.#solids || solids.version !== this.#version
  }

  /** Visits the bounds of the bounded solids that have changed. False means that all may have. */
  takeChanges({ solids }: WeatherScene, visit: Visit): boolean {
    const isKnown =
      solids === this.#solids &&
      solids.forEachChange(this.#version, (min, max) => isBounded(min, max) && visit(min, max))
    this.#solids = solids
    this.#version = solids.version
    return isKnown
  }
}
