export type { DrawSource, ShaderHook, Uniform, View } from '../draw/draw'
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
export { WeatherResources } from './weather-resources'
