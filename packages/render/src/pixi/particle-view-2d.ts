import type { World } from 'bitecs'
import type { AnchorFunction } from 'mizzle'
import type { Container, Texture } from 'pixi.js'
import { FlatCamera, flatOptions } from '../flat/flat-camera'
import { trackContainer } from '../flat/track-container'
import type { RenderOptions } from '../particles/options'
import { FlatLayer } from './flat-layer'

/** What a `ParticleView2D` is made with. */
export interface ParticleView2DOptions extends RenderOptions<Texture> {}

/** Draws a world's particles like any other child: a unit is a pixel of it, and Y is down. */
export class ParticleView2D extends FlatLayer {
  constructor(world: World, options: ParticleView2DOptions = {}) {
    super(world, flatOptions(options), new FlatCamera())
  }

  /** For `attachTo`: follows a container, wherever it is on the stage, until it is destroyed. */
  track(container: Container): AnchorFunction {
    return trackContainer<Container>(this, container)
  }

  /** Call once a frame, after stepping the particles and before rendering. */
  update(): void {
    this.refresh()
  }
}
