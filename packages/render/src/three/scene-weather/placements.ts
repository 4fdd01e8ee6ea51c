import { entityExists, removeEntity, type World } from 'bitecs'
import {
  addCollider,
  type ColliderInfo,
  particleComponents,
  queryColliders,
  teleport,
  type Vec3,
} from 'mizzle'
import { Euler, MathUtils, Matrix4, Quaternion, Vector3 } from 'three'
import { MAX_COORDINATE, type Shape } from './shapes'

/** Updates for which a shape that keeps changing must hold still, before it is a collider again. */
const DEBOUNCE_UPDATES = 30
/**
 * A mesh that moves faster than this many m/s is teleported, so it does not sweep up particles on
 * the way.
 */
const TELEPORT_SPEED = 150
/** The share of a mesh's scale by which rounding may change it. */
const SCALE_TOLERANCE = 1e-4
const SMALLEST_SCALE = 1e-8
/** The elements of a matrix that scale and shear, and those of them that only shear. */
const LINEAR = [0, 1, 2, 4, 5, 6, 8, 9, 10]
const SHEAR = [1, 2, 4, 6, 8, 9]

/** One mesh, or one instance, and the collider that stands for it. */
export class Placement {
  entity = 0
  /** Set by `Placements.linkNewColliders`. */
  collider: ColliderInfo | undefined
  shape: Shape | undefined
  /** Its last matrix, and the scale and shear in it, which a collider cannot change. */
  readonly matrix = new Matrix4().multiplyScalar(0)
  readonly stretch = new Matrix4()
  /** The update in which its shape or stretch last changed. */
  reshapedAt = -Infinity
  /** Whether it has no collider only because it has not held its shape for long enough. */
  isDebouncing = false
}

/** Adds, moves and removes the colliders of placements. */
export class Placements {
  readonly #byEntity = new Map<number, Placement>()
  readonly #position = new Vector3()
  readonly #scale = new Vector3()
  readonly #turn = new Quaternion()
  readonly #angles = new Euler()
  readonly #stretch = new Matrix4()
  #listed: readonly ColliderInfo[] = []
  /** How many colliders have been added since `linkNewColliders`. */
  #unlinked = 0
  #updates = 0
  #longestStep = 0

  constructor(private readonly world: World) {}

  get count(): number {
    return this.#byEntity.size
  }

  /** Call before the placements of an update. Says whether the game has removed any collider of ours. */
  begin(dt: number): boolean {
    this.#updates++
    this.#longestStep = TELEPORT_SPEED * Math.max(dt, 1 / 120)
    const listed = queryColliders(this.world)
    if (listed === this.#listed) return false
    const lost = findRemoved(this.#listed, listed).flatMap((collider) => {
      const placement = this.#byEntity.get(collider.entity)
      return placement?.collider === collider ? [placement] : []
    })
    for (const placement of lost) {
      // Its id may be another entity's by now.
      this.#forget(placement)
      placement.shape = undefined
    }
    return lost.length > 0
  }

  /** Call after the placements of an update, to give each new one its `collider`. */
  linkNewColliders(): void {
    const listed = queryColliders(this.world)
    if (listed === this.#listed) return
    this.#listed = listed
    // New colliders are at the end of the list.
    for (let i = listed.length - 1; i >= 0 && this.#unlinked > 0; i--) {
      const placement = this.#byEntity.get(listed[i].entity)
      if (!placement || placement.collider) continue
      placement.collider = listed[i]
      this.#unlinked--
    }
    this.#unlinked = 0
  }

  /** `matrix` is to the weather's space. With `alwaysTeleports` it never counts as a vehicle. */
  place(placement: Placement, shape: Shape, matrix: Matrix4, alwaysTeleports: boolean): void {
    const isSame = shape === placement.shape && matrix.equals(placement.matrix)
    if (isSame && !placement.isDebouncing) return
    if (!this.#decompose(matrix)) {
      this.remove(placement)
      return
    }
    const step = this.#position.distanceTo(this.#scale.setFromMatrixPosition(placement.matrix))
    placement.matrix.copy(matrix)
    const isStable = this.#updates - placement.reshapedAt > DEBOUNCE_UPDATES
    if (shape !== placement.shape || this.#differs(placement.stretch, LINEAR)) {
      if (placement.shape) placement.reshapedAt = this.#updates
      const keepsChanging = placement.shape !== undefined && !isStable
      this.remove(placement)
      placement.shape = shape
      placement.stretch.copy(this.#stretch)
      placement.isDebouncing = keepsChanging
      if (!keepsChanging) this.#add(placement, shape)
    } else if (placement.isDebouncing) {
      placement.isDebouncing = !isStable
      if (isStable) this.#add(placement, shape)
    } else if (placement.entity !== 0) {
      this.#move(placement.entity, alwaysTeleports || step > this.#longestStep)
    }
  }

  remove(placement: Placement): void {
    const { entity } = placement
    if (entity !== 0 && entityExists(this.world, entity)) removeEntity(this.world, entity)
    this.#forget(placement)
    placement.shape = undefined
    placement.isDebouncing = false
  }

  #forget(placement: Placement): void {
    this.#byEntity.delete(placement.entity)
    placement.entity = 0
    placement.collider = undefined
  }

  /**
   * Decomposes a matrix into a position, Euler angles and a stretch (scale and shear). Returns
   * false if it is degenerate or out of range.
   */
  #decompose(matrix: Matrix4): boolean {
    const scale = this.#scale.setFromMatrixScale(matrix)
    const position = this.#position.setFromMatrixPosition(matrix)
    if (!(Math.min(scale.x, scale.y, scale.z) > SMALLEST_SCALE)) return false
    if (!(position.manhattanLength() + scale.manhattanLength() < MAX_COORDINATE)) return false
    matrix.decompose(position, this.#turn, scale)
    this.#angles.setFromQuaternion(this.#turn.normalize(), 'YXZ')
    this.#stretch
      .makeRotationFromEuler(this.#angles)
      .transpose()
      .multiply(matrix)
      .setPosition(0, 0, 0)
    return true
  }

  /** Whether some elements of the stretch differ from those of a matrix, or from zero. */
  #differs(other: Matrix4 | undefined, elements: readonly number[]): boolean {
    const tolerance = SCALE_TOLERANCE * this.#stretch.getMaxScaleOnAxis()
    for (const i of elements) {
      if (Math.abs(this.#stretch.elements[i] - (other?.elements[i] ?? 0)) > tolerance) return true
    }
    return false
  }

  #add(placement: Placement, shape: Shape): void {
    const { positions, indices } = shape.triangles
    if (indices.length === 0) return
    const { elements } = this.#stretch
    const { x, y, z } = this.#angles
    const sized = this.#differs(undefined, SHEAR)
      ? { positions: transformed(positions, this.#stretch) }
      : { positions, scale: [elements[0], elements[5], elements[10]] as Vec3 }
    try {
      placement.entity = addCollider(this.world, {
        type: 'mesh',
        ...sized,
        indices,
        center: this.#position.toArray(),
        rotation: [x * MathUtils.RAD2DEG, y * MathUtils.RAD2DEG, z * MathUtils.RAD2DEG],
      })
    } catch (error) {
      // The next update tries again, so the mesh is not silently left without a collider.
      placement.shape = undefined
      throw error
    }
    this.#byEntity.set(placement.entity, placement)
    this.#unlinked++
  }

  #move(entity: number, isTeleport: boolean): void {
    const { Position, Rotation } = particleComponents(this.world)
    Position.x[entity] = this.#position.x
    Position.y[entity] = this.#position.y
    if (Position.z) Position.z[entity] = this.#position.z
    Rotation.x[entity] = this.#angles.x * MathUtils.RAD2DEG
    Rotation.y[entity] = this.#angles.y * MathUtils.RAD2DEG
    Rotation.z[entity] = this.#angles.z * MathUtils.RAD2DEG
    if (isTeleport) teleport(this.world, entity)
  }
}

/** Those of one list that are not in a later one. It is quick when the rest have kept their order. */
function findRemoved(
  before: readonly ColliderInfo[],
  after: readonly ColliderInfo[],
): ColliderInfo[] {
  const unmatched = new Set<ColliderInfo>()
  let next = 0
  for (const collider of before) {
    if (collider === after[next]) next++
    else unmatched.add(collider)
  }
  for (; next < after.length; next++) unmatched.delete(after[next])
  return [...unmatched]
}

function transformed(positions: Float32Array, matrix: Matrix4): Float32Array {
  const result = new Float32Array(positions.length)
  const point = new Vector3()
  for (let at = 0; at < positions.length; at += 3) {
    point.fromArray(positions, at).applyMatrix4(matrix).toArray(result, at)
  }
  return result
}
