import type { World } from 'bitecs'
import { type Environment, ParticleView, WeatherDrawing, WeatherResources } from 'mizzle/pixi'
import type { WebGLRenderer } from 'pixi.js'
import type { Tier } from '../quality'
import { Lens } from './lens'

/** Mizzle's part of the picture. */
export interface Precipitation {
  /** Draws every particle in the world, and the weather beyond them. */
  view: ParticleView
  /** The uniforms and textures of `weatherChunk`, for the scene's own shaders. */
  maps: WeatherResources
}

/** The scene has its own sky, daylight and haloes. It paints lying snow, and Mizzle adds the rims. */
export function createPrecipitation(
  renderer: WebGLRenderer,
  world: World,
  environment: Environment,
  { farSpecks, detail }: Tier,
): Precipitation {
  const weather = new WeatherDrawing(world, {
    daylight: false,
    snow: false,
    snowEdges: detail > 0,
    glow: false,
    farSpecks,
  })
  const view = new ParticleView(world, { camera: new Lens(), environment, weather })
  view.zIndex = Number.MAX_SAFE_INTEGER
  return { view, maps: new WeatherResources(weather, renderer) }
}
