import type { Texture } from '@pixi/core'
import type { World } from 'bitecs'
import type { View } from '../draw/draw'
import type { Area } from '../flat/area'
import { FlatCamera, flatOptions } from '../flat/flat-camera'
import type { RenderOptions } from '../particles/options'
import { FlatLayer } from './flat-layer'

/** What a `ParticleView2D` is made with. */
export interface ParticleView2DOptions extends Omit<RenderOptions<Texture>, 'sources'> {}

/** Draws a world's particles like any other child: a unit is a pixel of it, and Y is down. */
export class ParticleView2D extends FlatLayer {
  readonly #camera = new FlatCamera()

  constructor(world: World, options: ParticleView2DOptions = {}) {
    super(world, flatOptions(options))
  }

  /** Call once a frame, after stepping the particles and before rendering. */
  update(): void {
    if (!this.destroyed) this.refresh()
  }

  protected override viewOf(area: Readonly<Area>): View {
    return this.#camera.frame(area)
  }

  protected override fit(area: Area): void {
    this.#camera.fit(area, this.list)
  }
}
