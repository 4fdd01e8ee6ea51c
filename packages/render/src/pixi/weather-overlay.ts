import type { World } from 'bitecs'
import type { Conditions } from 'mizzle/weather'
import { type DestroyOptions, Point } from 'pixi.js'
import type { View } from '../draw/draw'
import type { Area } from '../flat/area'
import { OverlayWorld, type WeatherOverlayOptions } from '../flat/overlay-world'
import { FlatLayer } from './flat-layer'

/** Rain, snow or hail over a 2D scene. It fills the screen, and has a world of its own. */
export class WeatherOverlay extends FlatLayer {
  /** Pixels that the game's camera has moved right and down. A parent's scrolling adds to it. */
  readonly scroll = new Point()
  readonly #weather: OverlayWorld

  constructor(conditions: Conditions, options: WeatherOverlayOptions = {}) {
    const weather = new OverlayWorld(conditions, options)
    super(weather.world, {})
    this.#weather = weather
  }

  /** For `setWeather`, `readWeather` and `configureWeather`. It is in metres, with Y up. */
  get world(): World {
    return this.#weather.world
  }

  /** Runs the weather for `dt` seconds. Call once a frame, before rendering. */
  update(dt: number): void {
    if (this.destroyed) return
    this.#weather.step(dt)
    this.list.update()
  }

  /** Frees its world, and every texture and buffer that it made. It is safe to call twice. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return
    super.destroy(options)
    this.#weather.dispose()
  }

  protected override viewOf(area: Readonly<Area>): View {
    return this.#weather.frame(area, this.scroll)
  }

  /** It covers all that is on the screen. */
  protected override fit(): void {}
}
