import type { EntityId } from 'bitecs'
import { Pose } from '../base/maths/pose'
import { vector } from '../base/maths/vector'
import { type Placements, readPose } from '../ecs/placement'
import type { CollisionSettings } from '../effect/collision'
import { Column, FOUND, Scratch, Sweep } from '../kernels/layout'
import type { Pass } from '../kernels/pass'
import { surroundingsOf } from '../kernels/surroundings'
import type { OpenPool } from '../pool/pool'
import { ChangeLog } from './change-log'
import type { Collider, ColliderInfo } from './collider'
import { ColliderGrid } from './collider-grid'
import { Impact } from './impact'
import type { MeshStore } from './mesh/mesh-store'
import { OccupancyMap } from './occupancy-map'
import { PoseWatch } from './pose-watch'
import type { Probe } from './probe'
import { aimProbe, respond } from './response'
import type { TriangleQuery } from './triangle-query'

/** Frames. A ceiling that is too high costs little, and finding the true one reads every collider. */
const LONGEST_STALE_CEILING = 60

const isNotFixedMesh = ({ type, isMoving }: ColliderInfo): boolean => type !== 'mesh' || isMoving

export interface ColliderContext extends Placements {
  readonly dt: number
  readonly pass: Pass
  readonly meshes: MeshStore | undefined
}

/** A world's colliders, and all that the integrator asks of them. */
export class ColliderSet {
  /** In no order. */
  readonly list: Collider[] = []
  /** In the order they were added. */
  readonly bySerial = new Map<number, Collider>()
  readonly byEntity = new Map<EntityId, Collider>()
  /** A list for users, made when they ask. */
  shown: readonly Collider[] | undefined = undefined
  /** Those that moved along a path in this frame. The version rises when any of them changes. */
  readonly movers: Collider[] = []
  moverVersion = 0
  /** Where the others have come, gone or jumped. */
  readonly changes = new ChangeLog()
  readonly grid = new ColliderGrid()
  /** Metres. Nothing solid lies above it. */
  ceiling = -Infinity
  serials = 0
  /** For `raycast` and `forEachTriangle`. Each is taken while in use, since a callback may query too. */
  spareProbe: Probe | undefined = undefined
  spareQuery: TriangleQuery | undefined = undefined
  private meshCount = 0
  /** In the same order as `list`. */
  private readonly watch: PoseWatch
  /** Frames since the highest collider went or came down, or −1 while `ceiling` is exact. */
  private ceilingAge = -1
  /** The occupancy map of each pool that has one, and that of the pool last given to `prepare`. */
  private readonly maps = new WeakMap<OpenPool, OccupancyMap>()
  private occupancy: OccupancyMap | undefined = undefined
  private readonly impact = new Impact()
  private readonly latest = new Pose()
  private readonly point = vector()

  constructor(private readonly state: ColliderContext) {
    this.watch = new PoseWatch(state.poseStores)
  }

  add(collider: Collider): void {
    collider.index = this.list.push(collider) - 1
    this.watch.push(collider.entity)
    if (collider.type === 'mesh') this.meshCount++
    this.bySerial.set(collider.serial, collider)
    this.byEntity.set(collider.entity, collider)
    this.shown = undefined
    readPose(this.state, collider.entity, collider.pose)
    this.enter(collider)
  }

  remove(collider: Collider): void {
    const { list } = this
    const last = list.pop() as Collider
    if (last !== collider) {
      last.index = collider.index
      list[last.index] = last
    }
    this.watch.swapRemove(collider.index)
    if (collider.type === 'mesh') this.meshCount--
    this.bySerial.delete(collider.serial)
    this.byEntity.delete(collider.entity)
    this.shown = undefined
    this.leave(collider)
    this.setMoving(collider, false)
    this.grid.remove(collider)
    collider.surface.release?.()
  }

  /** Reads where every collider is now. A pause leaves their moves to the next real step. */
  refresh(): void {
    this.occupancy = undefined
    if (this.state.dt === 0) return
    const { list, movers, watch } = this
    for (let i = movers.length - 1; i >= 0; i--) this.follow(movers[i], true)
    for (let i = watch.nextChanged(0); i >= 0; i = watch.nextChanged(i + 1)) {
      if (!list[i].isMoving) this.follow(list[i], true)
    }
    if (this.ceilingAge >= 0 && ++this.ceilingAge > LONGEST_STALE_CEILING) this.lowerCeiling()
    this.state.meshes?.buildSlice()
  }

  /** Poses the moving colliders for one substep of the frame. End with the whole frame: 0 of 1. */
  selectSubstep(index: number, steps: number): void {
    const { movers } = this
    for (let i = 0; i < movers.length; i++) movers[i].selectSubstep(index, steps)
  }

  follow(collider: Collider, hasPath: boolean): void {
    const { latest } = this
    const { pose, poseBefore } = collider
    latest.copy(pose)
    readPose(this.state, collider.entity, latest)
    this.watch.remember(collider.index)
    const hasMoved = !latest.samePlace(pose) || !latest.sameTurn(pose)
    if (!hasMoved && !collider.isMoving) return
    if (hasMoved) collider.moves++
    this.leave(collider)
    this.setMoving(collider, hasMoved && hasPath)
    poseBefore.copy(pose)
    pose.copy(latest)
    this.enter(collider)
  }

  /** Call before each step of a pool that collides. */
  prepare(pool: OpenPool): void {
    this.occupancy = undefined
    if (pool.storage.mapCells === 0 || this.list.length === 0) return
    let map = this.maps.get(pool)
    if (map?.storage !== pool.storage || map.plan !== pool.plan) {
      map = new OccupancyMap(pool, this.state.pass)
      this.maps.set(pool, map)
    }
    map.update(this)
    this.occupancy = map
  }

  /** Whether `collide` can be left to move the rows of a pool that keep their velocities. */
  canCoast({ plan }: OpenPool): boolean {
    return this.occupancy !== undefined && this.list.length > 0 && !plan.layout.stuck
  }

  /** Call after each chunk has advanced, or with `coasts` in place of advancing it. */
  collide(pool: OpenPool, pass: Pass, coasts = false): void {
    const { floats, words, stride, settings, plan } = pool
    const { occupancy } = this
    const { collision } = settings
    const { stuck } = plan.layout
    if (stuck) this.holdStuck(pool, pass)
    if (!collision || this.list.length === 0) return
    let count = pass.count
    if (occupancy) {
      occupancy.writeParameters(this)
      floats[Sweep.Step] = pass.step
      floats[Sweep.AgeStep] = pass.ageStep
      const kernels = surroundingsOf(pool.arena)
      count = coasts
        ? kernels.coast(pass.at, stride, pass.count, occupancy.at)
        : kernels.sweep(pass.at, stride, pass.count, occupancy.at)
      occupancy.strays += floats[Sweep.Strays]
    }
    const { impact, grid } = this
    impact.hasMovers = this.movers.length > 0
    impact.probe.radius = collision.radius * pool.instance.scale
    impact.probe.groups = pool.colliderGroups
    impact.probe.meshRadius = 0
    impact.rebounds = collision.response === 'bounce' || collision.response === 'slide'
    const hides = collision.response === 'hide'
    for (let n = 0; n < count; n++) {
      const i = occupancy ? words[FOUND + n] : n
      if (hides && !(floats[pass.at + Column.Alpha * stride + i] > 0)) continue
      if (stuck && words[pass.at + stuck * stride + i] !== 0) continue
      if (aimProbe(impact, pool, pass, i) && this.meets(impact.probe, collision))
        respond(impact, grid, pool, pass, collision, i)
    }
  }

  /** Tests a row's step. The test is exact, unless its layer ignores or approximates fixed meshes. */
  private meets(probe: Probe, { ignoresFixedMeshes }: CollisionSettings): boolean {
    const { meshCount, grid } = this
    const skipsMeshes =
      meshCount > 0 && (ignoresFixedMeshes || this.occupancy?.approximateMeshes(probe, this))
    if (!skipsMeshes) grid.trace(probe)
    else if (this.list.length > meshCount || this.movers.length > 0) {
      probe.filter = isNotFixedMesh
      grid.trace(probe)
      probe.filter = undefined
    }
    return probe.collider !== undefined
  }

  /** After several substeps, puts the rows that died on contact back where they hit. */
  rewindDead(
    { floats, at, stride, contacts, settings, instance }: OpenPool,
    firstContact: number,
  ): void {
    const { collision } = settings
    if (collision?.response !== 'die') return
    const radius = collision.radius * instance.scale
    for (let n = firstContact; n < contacts.count; n++) {
      const row = at + contacts.row[n]
      floats[row] = contacts.x[n] + contacts.normalX[n] * radius
      floats[row + stride] = contacts.y[n] + contacts.normalY[n] * radius
      floats[row + 2 * stride] = contacts.z[n] + contacts.normalZ[n] * radius
      floats[row + Column.VelocityX * stride] = contacts.velocityX[n]
      floats[row + Column.VelocityY * stride] = contacts.velocityY[n]
      floats[row + Column.VelocityZ * stride] = contacts.velocityZ[n]
      floats[row + Column.Span * stride] = floats[row + Column.Age * stride]
    }
  }

  /** Undoes the step of each stuck row, and moves it with its collider instead. */
  private holdStuck({ floats, words, stride, origin, plan }: OpenPool, pass: Pass): void {
    const { point } = this
    let collider: Collider | undefined
    for (let i = 0; i < pass.count; i++) {
      const row = pass.at + i
      const serial = words[row + plan.layout.stuck * stride]
      if (serial === 0) continue
      if (collider?.serial !== serial) collider = this.bySerial.get(serial)
      if (!collider) {
        words[row + plan.layout.stuck * stride] = 0
        continue
      }
      const moves = collider.isMoving && pass.colliderStep > 0
      for (let k = 0; k < 3; k++)
        point[k] = origin[k] + floats[Scratch.StartX + k * Scratch.Stride + i]
      if (moves) {
        collider.from.toLocal(point, point)
        collider.to.toWorld(point, point)
      }
      for (let k = 0; k < 3; k++) {
        const start = floats[Scratch.StartX + k * Scratch.Stride + i]
        floats[row + k * stride] = moves ? point[k] - origin[k] : start
        floats[row + (Column.VelocityX + k) * stride] = moves
          ? (point[k] - origin[k] - start) / pass.colliderStep
          : 0
      }
    }
  }

  /** Takes in a collider's new pose. */
  private enter(collider: Collider): void {
    collider.updateBounds()
    this.grid.place(collider)
    this.ceiling = Math.max(this.ceiling, collider.swept[4])
    this.noteChange(collider)
  }

  /** Call before a collider moves or goes. */
  private leave(collider: Collider): void {
    if (collider.swept[4] === this.ceiling) this.ceilingAge = Math.max(0, this.ceilingAge)
    this.noteChange(collider)
  }

  private noteChange(collider: Collider): void {
    if (collider.isMoving) this.moverVersion++
    else this.changes.add(collider.swept, collider.type === 'mesh')
  }

  private setMoving(collider: Collider, isMoving: boolean): void {
    const { movers } = this
    if (isMoving === collider.isMoving) return
    collider.isMoving = isMoving
    if (isMoving) {
      collider.moverIndex = movers.push(collider) - 1
      return
    }
    const last = movers.pop() as Collider
    if (last === collider) return
    last.moverIndex = collider.moverIndex
    movers[last.moverIndex] = last
  }

  private lowerCeiling(): void {
    const { list } = this
    this.ceiling = -Infinity
    this.ceilingAge = -1
    for (let i = 0; i < list.length; i++) this.ceiling = Math.max(this.ceiling, list[i].swept[4])
  }
}
