import type { World } from 'bitecs'
import { readViewer, schema as s } from 'mizzle'
import { weatherScene } from 'mizzle/weather'
import type { DataTexture } from '../draw/data-texture'
import type { Draw, DrawSource, Uniform, View } from '../draw/draw'
import type { Environment } from '../scene/environment'
import { applyDaylight } from './daylight'
import { WeatherMaps } from './maps'
import { optionsSchema, type WeatherDrawingOptions } from './options'

/** Draws a world's weather. Put it in the `sources` of a particle view, in any host. */
export class WeatherDrawing implements DrawSource {
  readonly #world: World
  readonly #maps = new WeatherMaps()
  readonly #daylight: boolean

  constructor(world: World, options: WeatherDrawingOptions = {}) {
    this.#daylight = s.parse(optionsSchema, options, 'options').daylight
    this.#world = world
    this.update()
  }

  /** The values for `weatherChunk`. The arrays stay the same, and are written at each update. */
  get uniforms(): Readonly<Record<string, Uniform>> {
    return this.#maps.uniforms
  }

  /** The samplers of `weatherChunk`. The textures are replaced when the terrain changes. */
  get textures(): Readonly<Record<string, DataTexture>> {
    return this.#maps.textures
  }

  /** Takes up the present weather. */
  update(environment?: Environment): void {
    const scene = weatherScene(this.#world)
    this.#maps.update(scene, readViewer(this.#world).position)
    if (!environment) return
    if (this.#daylight) applyDaylight(scene, environment)
    environment.visibility = scene.conditions.visibility
  }

  /** Called by the view for each camera. */
  collect(view: View, _draws: Draw[]): void {
    this.#maps.aim(view.position)
  }
}
