export type { DrawSource, ShaderHook, Uniform, View } from '../draw/draw'
export { inPixels } from '../flat/in-pixels'
export type { WeatherOverlayOptions } from '../flat/overlay-world'
export { Camera, type CameraOptions } from '../scene/camera'
export {
  createEnvironment,
  createLight,
  type Environment,
  type EnvironmentOptions,
  type Light,
  type LightOptions,
} from '../scene/environment'
export * from '../weather'
export { ParticleView, type ParticleViewOptions, type SceneShaderOptions } from './particle-view'
export { ParticleView2D, type ParticleView2DOptions } from './particle-view-2d'
export { WeatherOverlay } from './weather-overlay'
export { WeatherResources } from './weather-resources'
