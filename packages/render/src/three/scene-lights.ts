import {
  type Camera,
  type Color,
  type DirectionalLight,
  type HemisphereLight,
  type LightProbe,
  MathUtils,
  type Matrix4,
  type Object3D,
  type PointLight,
  type Scene,
  type SpotLight,
  type Light as ThreeLight,
  Vector3,
} from 'three'
import { createEnvironment, createLight, type Environment, type Light } from '../scene/environment'

/** A white surface shows an irradiance of π as 1. */
const PER_IRRADIANCE = 1 / Math.PI
/** The irradiance, all round, for a light probe's first coefficient. */
const PROBE_IRRADIANCE = 0.886227
/** An environment map cannot be read back cheaply, so it counts as an even light of this much. */
const ENVIRONMENT_MAP_LIGHT = 0.7
/** A lamp with no `distance` reaches to where it gives less light than this. */
const FAINTEST_LIGHT = 0.002

function addColour(out: number[], { r, g, b }: Color, times: number): void {
  out[0] += r * times
  out[1] += g * times
  out[2] += b * times
}

/** Reads a scene's lights into an environment of its own, in an object's space. */
export class SceneLights {
  readonly #environment = createEnvironment()
  readonly #spareLamps: Light[] = []
  readonly #sunward = new Vector3()
  readonly #vector = new Vector3()
  readonly #target = new Vector3()
  #found = 0
  #lamps = 0

  /** `base` with the scene's lights in place of its own. A scene that has none leaves `base`. */
  read(scene: Object3D, camera: Camera, toLocal: Matrix4, base: Environment): Environment {
    const lit = this.#environment
    const { environment: map, environmentIntensity = 1 } = scene as Scene
    const even = map ? ENVIRONMENT_MAP_LIGHT * environmentIntensity : 0
    lit.ambient.fill(even)
    lit.groundAmbient.fill(even)
    lit.sunColour.fill(0)
    this.#sunward.set(0, 0, 0)
    this.#found = this.#lamps = 0
    this.#visit(scene, camera, toLocal)
    if (this.#found === 0 && !map) return base

    lit.lights.length = this.#lamps
    this.#sunward.toArray(lit.sunDirection)
    if (this.#sunward.lengthSq() === 0) lit.sunDirection[1] = 1
    lit.fogColour = base.fogColour
    lit.visibility = base.visibility
    lit.exposure = base.exposure
    return lit
  }

  #visit(object: Object3D, camera: Camera, toLocal: Matrix4): void {
    if (!object.visible) return
    if ((object as ThreeLight).isLight && object.layers.test(camera.layers)) {
      this.#add(object as ThreeLight, toLocal)
    }
    for (const child of object.children) this.#visit(child, camera, toLocal)
  }

  #add(light: ThreeLight, toLocal: Matrix4): void {
    const { ambient, groundAmbient, sunColour } = this.#environment
    const { color } = light
    const strength = light.intensity * PER_IRRADIANCE
    this.#found++
    if ('isDirectionalLight' in light || 'isSunLight' in light) {
      // Several suns act as one, from the mean of their directions.
      addColour(sunColour, color, strength)
      const aim = this.#directionOf(light as DirectionalLight, toLocal)
      this.#sunward.addScaledVector(aim, -strength * (color.r + color.g + color.b))
    } else if ('isPointLight' in light || 'isSpotLight' in light) {
      this.#addLamp(light as PointLight | SpotLight, strength, toLocal)
    } else if ('isAmbientLight' in light || 'isHemisphereLight' in light) {
      addColour(ambient, color, strength)
      addColour(groundAmbient, (light as HemisphereLight).groundColor ?? color, strength)
    } else if ('isLightProbe' in light) {
      const [mean] = (light as LightProbe).sh.coefficients
      for (let i = 0; i < 3; i++) {
        ambient[i] += mean.getComponent(i) * PROBE_IRRADIANCE * strength
        groundAmbient[i] += mean.getComponent(i) * PROBE_IRRADIANCE * strength
      }
    }
  }

  #addLamp(light: PointLight | SpotLight, strength: number, toLocal: Matrix4): void {
    this.#spareLamps[this.#lamps] ??= createLight()
    const lamp = this.#spareLamps[this.#lamps]
    this.#environment.lights[this.#lamps++] = lamp
    const units = toLocal.getMaxScaleOnAxis()
    this.#vector
      .setFromMatrixPosition(light.matrixWorld)
      .applyMatrix4(toLocal)
      .toArray(lamp.position)
    light.color.toArray(lamp.colour)
    lamp.intensity = strength * units * units
    lamp.range = (light.distance || Math.sqrt(strength / FAINTEST_LIGHT)) * units
    lamp.angle = 180
    if (!('isSpotLight' in light)) return
    this.#directionOf(light, toLocal).toArray(lamp.direction)
    lamp.angle = light.angle * MathUtils.RAD2DEG
    lamp.penumbra = light.penumbra
  }

  /** The way that a light shines. A `SunLight` has no target, and shines at the origin. */
  #directionOf(light: DirectionalLight | SpotLight, toLocal: Matrix4): Vector3 {
    const from = this.#vector.setFromMatrixPosition(light.matrixWorld)
    const to = this.#target.set(0, 0, 0)
    if (light.target) to.setFromMatrixPosition(light.target.matrixWorld)
    return to.sub(from).transformDirection(toLocal)
  }
}
