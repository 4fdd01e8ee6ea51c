import { removeEntity, type World } from 'bitecs'
import {
  addViewer,
  particleComponents,
  queryViewers,
  raycast,
  setViewer,
  type ViewerInfo,
} from 'mizzle'
import { weatherScene } from 'mizzle/weather'
import { type Camera, Matrix4, type OrthographicCamera, Vector3 } from 'three'
import { OriginWatcher } from '../../weather/origin-watcher'
import type { ParticleView } from '../particle-view'

/** Metres above the ground from which a camera that looks down is an overview, and below which it stops being one. */
const OVERVIEW_FROM = 36
const OVERVIEW_UNTIL = 28
/** The sine of the least angle at which an overview looks down. */
const LEAST_DIP = 0.2
const LONGEST_SIGHT = 5000 // m
/**
 * The time constant, in seconds, that smooths the distance to what is looked at, so that a passing
 * steeple does not jolt it.
 */
const FOCUS_TIME = 0.5
/** A camera that moves faster than this many m/s is taken to have cut to a new place. */
const CAMERA_CUT_SPEED = 150

/** Where one camera needs the weather: round itself, or round what it looks down on. */
class CameraTracker {
  /** In the weather's space. */
  readonly viewer = new Vector3()
  readonly velocity = new Vector3()
  /** Metres from the camera to `viewer`. */
  focus = 0
  readonly #matrix = new Matrix4()
  readonly #position = new Vector3(Number.NaN)
  readonly #forward = new Vector3()
  readonly #from = [0, 0, 0]
  readonly #to = [0, 0, 0]
  readonly #hit = { distance: 0, point: [0, 0, 0], normal: [0, 0, 0], collider: 0 }
  readonly #shifts: OriginWatcher

  constructor(private readonly world: World) {
    this.#shifts = new OriginWatcher(world)
  }

  follow(camera: Camera, toWeather: Matrix4, dt: number): void {
    if (this.#shifts.takeShift()) this.#position.add(this.viewer.fromArray(this.#shifts.offset))
    camera.updateWorldMatrix(true, false)
    const matrix = this.#matrix.multiplyMatrices(toWeather, camera.matrixWorld)
    const moved = this.viewer.setFromMatrixPosition(matrix).sub(this.#position)
    const isCut = !(moved.length() <= CAMERA_CUT_SPEED * dt)
    if (isCut || dt > 0) this.velocity.copy(moved).divideScalar(dt)
    this.#position.setFromMatrixPosition(matrix)
    this.#forward.set(0, 0, -1).transformDirection(matrix)

    const focus = this.#findFocus(camera)
    const isNew = isCut || focus === 0 || this.focus === 0
    this.focus = isNew ? focus : focus + (this.focus - focus) * Math.exp(-dt / FOCUS_TIME)
    this.viewer.copy(this.#position).addScaledVector(this.#forward, this.focus)
    // An overview camera that pans is not moving through the rain, so it must not slant the
    // streaks.
    if (isCut || focus !== 0) this.velocity.set(0, 0, 0)
  }

  #findFocus(camera: Camera): number {
    const dip = -this.#forward.y
    if ('isOrthographicCamera' in camera) {
      // Such a camera often stands in the middle of the scene, and has a negative near plane.
      const near = (camera as OrthographicCamera).near * this.#matrix.getMaxScaleOnAxis()
      const start = Math.max(near, -LONGEST_SIGHT)
      return (
        this.#distanceAhead(start) ?? (this.focus || (dip > LEAST_DIP ? this.#position.y / dip : 0))
      )
    }
    if (dip < LEAST_DIP) return 0
    const lowest = this.focus === 0 ? OVERVIEW_FROM : OVERVIEW_UNTIL
    const ahead = this.#distanceAhead(0) ?? this.focus
    if (ahead * dip < lowest) return 0
    // Someone on a roof who looks over its edge is still in the weather.
    this.#position.toArray(this.#from)
    this.#position.toArray(this.#to)
    this.#to[1] -= lowest / 4
    return raycast(this.world, this.#from, this.#to) ? 0 : ahead
  }

  /** Metres to the first solid along the line of sight, from `start` metres on. */
  #distanceAhead(start: number): number | undefined {
    const { world, viewer: point } = this
    point.copy(this.#position).addScaledVector(this.#forward, start).toArray(this.#from)
    point.addScaledVector(this.#forward, 2 * LONGEST_SIGHT).toArray(this.#to)
    const isHit = raycast(world, this.#from, this.#to, this.#hit, weatherScene(world).solids.has)
    return isHit ? start + this.#hit.distance : undefined
  }
}

/** Keeps one of the world's viewers for each camera. The first is that of `setViewer`. */
export class SceneViewers {
  readonly #trackers = new WeakMap<Camera, CameraTracker>()
  readonly #others: ViewerInfo[] = []
  /** The greatest distance, in metres, from a camera to its viewer. */
  longestFocus = 0

  constructor(private readonly world: World) {}

  update(cameras: readonly Camera[], view: ParticleView, toWeather: Matrix4, dt: number): void {
    this.#resizeOthers(cameras.length - 1)
    this.longestFocus = 0
    cameras.forEach((camera, i) => {
      const eye = this.#trackers.get(camera) ?? new CameraTracker(this.world)
      this.#trackers.set(camera, eye)
      eye.follow(camera, toWeather, dt)
      this.longestFocus = Math.max(this.longestFocus, eye.focus)
      if (i === 0) {
        setViewer(this.world, { position: eye.viewer })
        view.cameraVelocity.copy(eye.velocity)
      } else this.#moveOther(this.#others[i - 1], eye.viewer)
      view.cameraVelocities.set(camera, eye.velocity)
    })
  }

  dispose(): void {
    this.#resizeOthers(0)
  }

  #moveOther({ entity }: ViewerInfo, { x, y, z }: Vector3): void {
    const { Position } = particleComponents(this.world)
    Position.x[entity] = x
    Position.y[entity] = y
    if (Position.z) Position.z[entity] = z
  }

  #resizeOthers(count: number): void {
    const { world } = this
    const others = this.#others
    for (let i = others.length - 1; i >= 0; i--) {
      // The game may have removed it, and its id may be another entity's by now.
      const isOurs = queryViewers(world).includes(others[i])
      if (isOurs && i < count) continue
      if (isOurs) removeEntity(world, others[i].entity)
      others.splice(i, 1)
    }
    while (others.length < count) {
      addViewer(world)
      others.push(queryViewers(world).at(-1) as ViewerInfo)
    }
  }
}
