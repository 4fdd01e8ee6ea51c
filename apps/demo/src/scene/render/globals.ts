import { UniformGroup } from 'pixi.js'
import { SWITCH_COUNT } from './switches'

/** Floats in each shared uniform. The shaders' declarations say what they hold. */
const SIZES = {
  uViewProjection: 16,
  uEye: 3,
  uRight: 3,
  uUp: 3,
  uPass: 4,

  uSun: 4,
  uSunLight: 3,
  uSkyLight: 3,
  uBounceLight: 3,
  uHorizon: 4,
  uAfterglow: 4,
  uZenith: 4,
  uWeather: 2,
  uWind: 2,
  uCloudLit: 4,
  uCloudShade: 3,
  uCloudDrift: 2,
  uFlash: 4,
  uToCar: 16,
  uToShadow: 16,
  uShadow: 4,
  uToReflection: 16,
  uMirrorPlane: 4,
  uSwitches: SWITCH_COUNT,
} as const

const TYPES = { 2: 'vec2<f32>', 3: 'vec3<f32>', 4: 'vec4<f32>', 16: 'mat4x4<f32>' } as const

/** The values of the shared uniforms, to be written in place. */
export type Globals = Record<keyof typeof SIZES, Float32Array>

/** The uniforms that every shader shares. Call `group.update()` after writing to `values`. */
export function createGlobals(): { group: UniformGroup; values: Globals } {
  const structures = Object.entries(SIZES).map(([name, size]) => {
    const value = new Float32Array(size)
    return [
      name,
      size === SWITCH_COUNT ? { type: 'f32', size, value } : { type: TYPES[size], value },
    ]
  })
  const group = new UniformGroup(Object.fromEntries(structures), { isStatic: true })
  return { group, values: group.uniforms as Globals }
}
