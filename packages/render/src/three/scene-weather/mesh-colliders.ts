import { type BatchedMesh, type InstancedMesh, Matrix4, type Mesh } from 'three'
import { missingHostPart } from '../../draw/missing-host-part'
import { Placement, type Placements } from './placements'
import type { Shape, Shapes } from './shapes'

/** A mesh with more instances than this is grass or gravel, and gets no colliders. */
const MAX_INSTANCES = 16_384
/** A world holds 65,536 colliders, and this leaves the game room for its own. */
const MAX_COLLIDERS = 60_000

/** three.js has no public list of a batch's instances, and its getters throw for deleted ones. */
interface Batch {
  _instanceInfo: readonly { active: boolean; visible: boolean; geometryIndex: number }[]
}

/** What the meshes of one scene share. */
export interface ColliderContext {
  readonly placements: Placements
  readonly shapes: Shapes
  /** From the scene's space to the weather's. */
  readonly toWeather: Matrix4
  /** Whether to look at every instance, though nothing says that it has changed. */
  checksEveryInstance: boolean
}

/** The colliders of one mesh: one, or one for each instance. */
export class MeshColliders {
  readonly placements: Placement[] = []
  /** From the mesh's space to the weather's. */
  readonly #matrix = new Matrix4()
  readonly #scratch = new Matrix4()
  #shape: Shape | undefined
  #instanceVersion = -1
  #instanceMatrix: object | undefined

  constructor(
    private readonly mesh: Mesh,
    private readonly context: ColliderContext,
  ) {}

  /** Makes the colliders match the mesh. With `alwaysTeleports`, it stays a solid however it moves. */
  sync(alwaysTeleports: boolean): void {
    const { mesh, context } = this
    const hasMoved = !this.#scratch
      .multiplyMatrices(context.toWeather, mesh.matrixWorld)
      .equals(this.#matrix)
    this.#matrix.copy(this.#scratch)
    if ('isBatchedMesh' in mesh) {
      this.#syncBatch(mesh as BatchedMesh, alwaysTeleports)
      return
    }
    const { start, count } = mesh.geometry.drawRange
    const shape = context.shapes.get(mesh.geometry, start, count)
    if ('isInstancedMesh' in mesh)
      this.#syncInstances(mesh as InstancedMesh, shape, hasMoved, alwaysTeleports)
    else if (this.#resize(1))
      context.placements.place(this.placements[0], shape, this.#matrix, alwaysTeleports)
  }

  clear(): void {
    this.#resize(0)
  }

  #syncInstances(
    mesh: InstancedMesh,
    shape: Shape,
    hasMoved: boolean,
    alwaysTeleports: boolean,
  ): void {
    const { instanceMatrix } = mesh
    const count = Math.min(mesh.count, instanceMatrix.count)
    const isSame =
      !(hasMoved || this.context.checksEveryInstance) &&
      shape === this.#shape &&
      count === this.placements.length &&
      instanceMatrix === this.#instanceMatrix &&
      instanceMatrix.version === this.#instanceVersion
    if (isSame || !this.#resize(count)) return
    let isSettling = false
    for (let i = 0; i < count; i++) {
      mesh.getMatrixAt(i, this.#scratch)
      this.context.placements.place(
        this.placements[i],
        shape,
        this.#scratch.premultiply(this.#matrix),
        alwaysTeleports,
      )
      isSettling ||= this.placements[i].isDebouncing
    }
    this.#shape = isSettling ? undefined : shape
    this.#instanceMatrix = instanceMatrix
    this.#instanceVersion = instanceMatrix.version
  }

  #syncBatch(mesh: BatchedMesh, alwaysTeleports: boolean): void {
    const { placements, shapes } = this.context
    const instances = (mesh as unknown as Batch)._instanceInfo
    if (!instances) throw missingHostPart('three', 'BatchedMesh._instanceInfo')
    if (!this.#resize(instances.length)) return
    const shapeOf: Shape[] = []
    instances.forEach(({ active, visible, geometryIndex: id }, i) => {
      if (!(active && visible)) {
        placements.remove(this.placements[i])
        return
      }
      if (!shapeOf[id]) {
        const { start = 0, count = 0 } = mesh.getGeometryRangeAt(id) ?? {}
        shapeOf[id] = shapes.get(mesh.geometry, start, count, id)
      }
      const matrix = mesh.getMatrixAt(i, this.#scratch).premultiply(this.#matrix)
      placements.place(this.placements[i], shapeOf[id], matrix, alwaysTeleports)
    })
  }

  /**
   * Resizes the list of placements. If `count` is over the limits, it empties the list and returns
   * false.
   */
  #resize(count: number): boolean {
    const { placements } = this
    const added = count - placements.length
    const fits =
      added <= 0 ||
      (count <= MAX_INSTANCES && this.context.placements.count + added <= MAX_COLLIDERS)
    const length = fits ? count : 0
    if (length < placements.length) {
      for (const placement of placements.splice(length)) this.context.placements.remove(placement)
    }
    while (placements.length < length) placements.push(new Placement())
    return fits
  }
}
