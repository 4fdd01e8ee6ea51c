import { Color, DirectionalLight, HemisphereLight, type Scene, Vector3 } from 'three'
import type { TimeOfDay } from './settings'

/** Colours are sRGB. At night the "sun" is the moon. */
const TIMES = {
  day: {
    background: 0xa4c8ee,
    sky: 0xbedcff,
    ground: 0x9a9080,
    ambient: 1.7,
    sun: 0xffecc8,
    strength: 2.9,
    from: [-0.72, 0.52, 0.4],
  },
  dusk: {
    background: 0x5f78ac,
    sky: 0x8aa4dc,
    ground: 0x4a4858,
    ambient: 1.25,
    sun: 0xffb07a,
    strength: 0.9,
    from: [-0.9, 0.24, 0.25],
  },
  night: {
    background: 0x141c33,
    sky: 0x5a74b8,
    ground: 0x1c2030,
    ambient: 0.45,
    sun: 0xa9c0ff,
    strength: 0.5,
    from: [-0.5, 0.7, 0.45],
  },
} as const satisfies Record<TimeOfDay, object>

/** The share of the sun that a full cover of cloud takes away. */
const CLOUD_SHADE = 0.36
/** Metres from the focus within which there are always shadows. */
const LEAST_SHADOW_REACH = 64

/** The page's own lights and background, such as any game has. */
export class Daylight {
  readonly #sun = new DirectionalLight()
  readonly #sky = new HemisphereLight()
  readonly #background = new Color()
  readonly #sunward = new Vector3()

  constructor(scene: Scene) {
    const sun = this.#sun
    sun.castShadow = true
    sun.shadow.mapSize.setScalar(2048)
    sun.shadow.radius = 2
    scene.background = this.#background
    scene.add(sun, sun.target, this.#sky)
  }

  /** `cloud` is the share of the sky that is covered. */
  set(time: TimeOfDay, cloud: number): void {
    const light = TIMES[time]
    this.#background.set(light.background)
    this.#sky.color.set(light.sky)
    this.#sky.groundColor.set(light.ground)
    this.#sky.intensity = light.ambient
    this.#sun.color.set(light.sun)
    this.#sun.intensity = light.strength * (1 - CLOUD_SHADE * cloud ** 2)
    this.#sunward.fromArray(light.from).normalize()
  }

  /** Fits the shadow map round what is looked at. It moves in steps, so that shadows do not crawl. */
  follow(focus: Vector3, distance: number): void {
    const { position, target, shadow } = this.#sun
    const reach = Math.max(LEAST_SHADOW_REACH, 2 ** Math.ceil(Math.log2(distance)))
    const step = reach / 4
    target.position.copy(focus).divideScalar(step).round().multiplyScalar(step)
    position.copy(target.position).addScaledVector(this.#sunward, 2 * reach)
    const { camera } = shadow
    camera.right = camera.top = reach
    camera.left = camera.bottom = -reach
    camera.far = 4 * reach
    camera.updateProjectionMatrix()
    shadow.normalBias = (3 * reach) / shadow.mapSize.x
  }
}
