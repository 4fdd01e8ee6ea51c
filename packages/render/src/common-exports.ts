// What every host's entry exports.

export type { ShaderHook, Uniform } from './draw/draw'
export {
  createEnvironment,
  createLight,
  type Environment,
  type EnvironmentOptions,
  type Light,
  type LightOptions,
} from './scene/environment'
export { builtInTextures } from './textures/names'
