import type { Uniform, View } from '../draw/draw'
import { createUniform } from '../draw/uniform'
import type { Environment, Light } from './environment'

/** Lights that one camera's shaders see. */
export const LAMP_SLOTS = 8
/** −ln(0.05): visibility is the distance that leaves 5% of contrast. */
const OPTICAL_DEPTH_AT_VISIBILITY = 2.996
const RADIANS = Math.PI / 180

/** The values behind the scene chunk's uniforms, for one camera at a time. */
export class SceneUniforms {
  readonly uniforms = {
    mizzleView: createUniform('mat4'),
    mizzleProjection: createUniform('mat4'),
    mizzleEye: createUniform('vec3'),
    mizzleUp: createUniform('vec3'),
    mizzleViewport: createUniform('vec4'),
    mizzleMotion: createUniform('vec4'),
    mizzleAmbient: createUniform('vec3'),
    mizzleGroundAmbient: createUniform('vec3'),
    mizzleSunDirection: createUniform('vec3'),
    mizzleSunColour: createUniform('vec3'),
    mizzleFog: createUniform('vec4'),
    mizzleLamps: createUniform('vec4', LAMP_SLOTS * 3),
    // Naming the type keeps the declarations from fetching it through one host's entry.
  } satisfies Record<string, Uniform>
  /**
   * For each slot, the camera's distance from its light less the light's range, in metres. The
   * lowest ones keep their slots.
   */
  readonly #distancesBeyondRange = new Float64Array(LAMP_SLOTS)

  /** `pixelRatio` is device pixels in one of the view's units. */
  write(view: View, pixelRatio: number, environment: Environment): void {
    const { uniforms } = this
    uniforms.mizzleView.value.set(view.view)
    uniforms.mizzleProjection.value.set(view.projection)
    uniforms.mizzleEye.value.set(view.position)
    uniforms.mizzleUp.value[1] = view.isYDown ? -1 : 1
    uniforms.mizzleMotion.value.set(view.velocity)
    uniforms.mizzleMotion.value[3] = environment.exposure
    uniforms.mizzleAmbient.value.set(environment.ambient)
    uniforms.mizzleGroundAmbient.value.set(environment.groundAmbient)
    writeUnit(uniforms.mizzleSunDirection.value, 0, environment.sunDirection)
    uniforms.mizzleSunColour.value.set(environment.sunColour)
    uniforms.mizzleFog.value.set(environment.fogColour)
    uniforms.mizzleFog.value[3] = OPTICAL_DEPTH_AT_VISIBILITY / environment.visibility
    const viewport = uniforms.mizzleViewport.value
    viewport[0] = view.width
    viewport[1] = view.height
    viewport[2] = pixelRatio
    viewport[3] = this.#writeLamps(environment.lights, view.position)
  }

  #writeLamps(lights: readonly Light[], eye: ArrayLike<number>): number {
    const gaps = this.#distancesBeyondRange
    let count = 0
    for (const light of lights) {
      if (!(light.intensity > 0)) continue
      const { position } = light
      const x = position[0] - eye[0]
      const y = position[1] - eye[1]
      const z = position[2] - eye[2]
      const gap = Math.sqrt(x * x + y * y + z * z) - light.range
      let slot = count
      if (count < LAMP_SLOTS) count++
      else {
        slot = 0
        for (let i = 1; i < LAMP_SLOTS; i++) if (gaps[i] > gaps[slot]) slot = i
        if (gap >= gaps[slot]) continue
      }
      gaps[slot] = gap
      writeLamp(this.uniforms.mizzleLamps.value, slot * 12, light, eye)
    }
    return count
  }
}

function writeUnit(out: Float32Array, at: number, vector: ArrayLike<number>): void {
  const length = Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2) || 1
  for (let axis = 0; axis < 3; axis++) out[at + axis] = vector[axis] / length
}

/** Position and 1/range²; colour and the beam's slope; direction and the beam's offset. */
function writeLamp(out: Float32Array, at: number, light: Light, eye: ArrayLike<number>): void {
  for (let axis = 0; axis < 3; axis++) {
    out[at + axis] = light.position[axis] - eye[axis]
    out[at + 4 + axis] = light.colour[axis] * light.intensity
  }
  writeUnit(out, at + 8, light.direction)
  const edge = Math.cos(light.angle * RADIANS)
  const core = Math.cos(light.angle * (1 - light.penumbra) * RADIANS)
  const slope = light.angle >= 180 ? 0 : 1 / Math.max(core - edge, 1e-4)
  out[at + 3] = 1 / light.range ** 2
  out[at + 7] = slope
  out[at + 11] = slope === 0 ? 1 : -edge * slope
}
