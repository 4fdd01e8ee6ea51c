import type { World } from 'bitecs'
import { Euler, MathUtils, type PerspectiveCamera, Vector3 } from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import type { Viewpoint } from '../model'
import type { Settings } from '../settings'
import { WalkInput } from './walk-input'
import { EYE_HEIGHT, Walker } from './walker'

/** Degrees from top to bottom. A picture narrower than `aspect` gets more, up to `widest`. */
const FIELD_OF_VIEW = { orbit: 42, walk: 60, aspect: 1.65, widest: 80 }
const SPEED = { walk: 2.6, run: 7 } // m/s
const TURN_SPEED = 1.7 // radians a second
const LOOK_SPEED = 0.004 // radians a pixel
/** Seconds in which the eye follows the feet up a step. */
const KNEE_TIME = 0.08
/** Metres short of what the orbit camera looks at that a walk starts, in order of preference. */
const STAND_BACK = [10, 5, 2, 0.5, 0]
/** Where it looks after that: outwards, turning by the golden angle. */
const SPIRAL = { points: 200, turn: 2.4 }
const ZOOM_KEYS: Record<string, number> = { '+': 0.9, '=': 0.9, '-': 1 / 0.9 }

/** Moves one camera, in an orbit round the model or on foot. */
export class Cameras {
  readonly orbit: OrbitControls
  readonly #input: WalkInput
  readonly #gaze = new Euler(0, 0, 0, 'YXZ')
  /** Where the orbit camera was when the walk began. */
  readonly #orbitEye = new Vector3()
  #viewpoint: Viewpoint | undefined
  #walker: Walker | undefined

  constructor(
    private readonly camera: PerspectiveCamera,
    canvas: HTMLCanvasElement,
    walkButtons: HTMLElement,
  ) {
    const orbit = new OrbitControls(camera, canvas)
    this.orbit = orbit
    orbit.maxPolarAngle = 0.51 * Math.PI
    orbit.screenSpacePanning = false
    orbit.keyRotateSpeed = 12
    orbit.listenToKeyEvents(canvas)
    canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (orbit.enabled && key in ZOOM_KEYS && !(ctrlKey || metaKey))
        camera.position.lerp(orbit.target, 1 - ZOOM_KEYS[key])
    })
    this.#input = new WalkInput(canvas, walkButtons, (dx, dy) => {
      this.#gaze.y -= dx * LOOK_SPEED
      this.#gaze.x = MathUtils.clamp(this.#gaze.x - dy * LOOK_SPEED, -1.5, 1.5)
    })
  }

  /** The middle of what is seen. */
  get focus(): Vector3 {
    return this.#walker?.feet ?? this.orbit.target
  }

  /** Starts an orbit from a viewpoint. */
  frame(viewpoint: Viewpoint): void {
    const { orbit, camera } = this
    this.#viewpoint = viewpoint
    this.#walker = undefined
    camera.position.copy(viewpoint.eye)
    camera.far = Math.max(2000, 16 * viewpoint.radius)
    orbit.target.copy(viewpoint.target)
    orbit.maxDistance = 3.5 * viewpoint.radius
    orbit.minDistance = Math.min(1, viewpoint.radius)
    orbit.maxTargetRadius = 1.5 * viewpoint.radius
    orbit.update()
  }

  /** Changes camera. Returns false if there is nothing to walk on. */
  use(kind: Settings['camera'], world: World): boolean {
    const { camera } = this
    if (kind === 'orbit' && this.#walker) {
      this.#walker = undefined
      camera.position.copy(this.#orbitEye)
    } else if (kind === 'walk' && !this.#walker) {
      const walker = new Walker(world)
      const start = this.#viewpoint?.walkFrom ?? this.#findStart(walker)
      if (!start) return false
      this.#walker = walker
      this.#orbitEye.copy(camera.position)
      walker.feet.copy(start)
      const ahead = this.orbit.target.clone().sub(this.#viewpoint?.walkFrom ?? camera.position)
      this.#gaze.set(0, Math.atan2(-ahead.x, -ahead.z), 0)
      camera.position.copy(start).y += EYE_HEIGHT
    }
    this.orbit.enabled = !this.#walker
    return true
  }

  update(dt: number): void {
    const { camera, orbit } = this
    if (this.#walker) this.#walk(this.#walker, dt)
    else orbit.update()
    const half = MathUtils.degToRad(FIELD_OF_VIEW[this.#walker ? 'walk' : 'orbit'] / 2)
    const widened = Math.atan(Math.tan(half) * Math.max(FIELD_OF_VIEW.aspect / camera.aspect, 1))
    camera.fov = Math.min(2 * MathUtils.radToDeg(widened), FIELD_OF_VIEW.widest)
    camera.near = this.#walker ? 0.1 : orbit.getDistance() / 60
    camera.updateProjectionMatrix()
  }

  #walk(walker: Walker, dt: number): void {
    const { position, quaternion } = this.camera
    const [forward, right, turn] = this.#input.read()
    this.#gaze.y += turn * TURN_SPEED * dt
    const stride = new Vector3(right, 0, -forward)
      .setLength(SPEED[this.#input.isRunning ? 'run' : 'walk'] * dt)
      .applyAxisAngle(this.camera.up, this.#gaze.y)
    walker.walk(stride, dt)
    const { x, y, z } = walker.feet
    position.set(x, MathUtils.damp(position.y, y + EYE_HEIGHT, 1 / KNEE_TIME, dt), z)
    quaternion.setFromEuler(this.#gaze)
  }

  /** Ground near the first thing on the line of sight, and level ground if there is any. */
  #findStart(walker: Walker): Vector3 | undefined {
    const { position, far } = this.camera
    const { target } = this.orbit
    const sight = target.clone().sub(position).normalize()
    const seen = walker.cast(position, position.clone().addScaledVector(sight, far)) ?? target
    const spacing = position.distanceTo(seen) / SPIRAL.points / 2
    const spiral = Array.from({ length: SPIRAL.points }, (_, i) =>
      new Vector3().setFromCylindricalCoords(i * spacing, i * SPIRAL.turn, 0).add(seen),
    )
    const grounds = [
      ...STAND_BACK.map((back) => seen.clone().addScaledVector(sight, -back)),
      ...spiral,
    ].flatMap((point) => walker.groundAt(point) ?? [])
    return grounds.find((ground) => walker.isLevelAt(ground)) ?? grounds[0]
  }
}
