export type { DrawSource, ShaderHook, Uniform, View } from '../draw/draw'
export {
  createEnvironment,
  createLight,
  type Environment,
  type EnvironmentOptions,
  type Light,
  type LightOptions,
} from '../scene/environment'
export * from '../weather'
export { ParticleView, type ParticleViewOptions } from './particle-view'
export { WeatherResources } from './weather-resources'
