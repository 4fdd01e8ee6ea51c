export type { DrawSource, ShaderHook, Uniform, View } from '../draw/draw'
export { inPixels } from '../flat/in-pixels'
export type { WeatherOverlayOptions } from '../flat/overlay-world'
export {
  createEnvironment,
  createLight,
  type Environment,
  type EnvironmentOptions,
  type Light,
  type LightOptions,
} from '../scene/environment'
export { ParticleView2D, type ParticleView2DOptions } from './particle-view-2d'
export { WeatherOverlay } from './weather-overlay'
