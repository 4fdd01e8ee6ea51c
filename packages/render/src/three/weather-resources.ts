import { MizzleError } from 'mizzle'
import type { MeshStandardMaterial } from 'three'
import { WeatherDrawing } from '../weather/weather-drawing'
import { WeatheredMaterials } from './materials/weathered-materials'

/** Puts the weather's wetness, puddles, ice and snow on a game's own materials, one by one. */
export class WeatherResources {
  readonly #materials: WeatheredMaterials

  /** `weather` has to be that of a view, which keeps it up to date. */
  constructor(weather: WeatherDrawing) {
    if (!(weather instanceof WeatherDrawing)) {
      throw new MizzleError('weather', weather, 'a WeatherDrawing')
    }
    this.#materials = new WeatheredMaterials(weather)
  }

  /** Weathers a standard or physical material, and returns it. Its own hooks still run. */
  apply<T extends MeshStandardMaterial>(material: T): T {
    if (!material?.isMeshStandardMaterial) {
      const allowed = 'a MeshStandardMaterial or MeshPhysicalMaterial'
      throw new MizzleError('material', material?.type ?? material, allowed)
    }
    this.#materials.add(material)
    return material
  }

  /** Puts every material back as it was, and frees the textures. It is safe to call twice. */
  destroy(): void {
    this.#materials.destroy()
  }
}
