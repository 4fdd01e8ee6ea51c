import type { EntityId } from 'bitecs'
import type { Pass } from '../forces/force'
import { Column, FOUND, START_X, START_Y, Sweep } from '../kernels/layout'
import { surroundingsOf } from '../kernels/surroundings'
import { Pose } from '../maths/pose'
import { vector } from '../maths/vector'
import type { Pool } from '../pool/pool'
import { readPose } from '../world/placement'
import type { ParticleState } from '../world/state'
import type { Collider } from './collider'
import { ColliderGrid } from './collider-grid'
import { Impact } from './impact'
import { OccupancyMap } from './occupancy-map'
import type { Probe } from './probe'
import { meets, respond } from './response'
import type { TriangleQuery } from './triangle-query'

/** A world's colliders, and all that the integrator asks of them. */
export class ColliderSet {
  readonly list: Collider[] = []
  /** A copy of the list for users, made when they ask. */
  shown: readonly Collider[] | undefined = undefined
  /** These rise when the ground, or anything at all, comes, goes or moves. */
  groundVersion = 0
  solidVersion = 0
  /** Metres. Nothing solid lies above it. */
  ceiling = -Infinity
  serials = 0
  /** For `raycast` and `forEachTriangle`. Each is taken while in use, since a callback may query too. */
  spareProbe: Probe | undefined = undefined
  spareQuery: TriangleQuery | undefined = undefined
  readonly byEntity = new Map<EntityId, Collider>()
  /** The first `moverCount` are those that moved in this frame. */
  private readonly movers: Collider[] = []
  private moverCount = 0
  private readonly grid = new ColliderGrid()
  private readonly impact = new Impact()
  private readonly bySerial = new Map<number, Collider>()
  private needsResize = false
  private needsRebuild = false
  private readonly latest = new Pose()
  private readonly point = vector()

  constructor(private readonly state: ParticleState) {}

  add(collider: Collider): void {
    this.list.push(collider)
    this.bySerial.set(collider.serial, collider)
    this.byEntity.set(collider.entity, collider)
    readPose(this.state, collider.entity, collider.pose)
    collider.updateBounds()
    this.listChanged()
  }

  remove(collider: Collider): void {
    this.list.splice(this.list.indexOf(collider), 1)
    this.bySerial.delete(collider.serial)
    this.byEntity.delete(collider.entity)
    collider.surface.release?.()
    this.listChanged()
  }

  /** Reads where every collider is now. A pause leaves their moves to the next real step. */
  refresh(): void {
    if (this.state.dt === 0) return
    const { list, movers } = this
    this.moverCount = 0
    for (let i = 0; i < list.length; i++) {
      this.follow(list[i], true)
      if (list[i].isMoving) movers[this.moverCount++] = list[i]
    }
  }

  /** Shows those that move in one of some equal steps of the frame. End with the whole: 0 of 1. */
  showPart(index: number, steps: number): void {
    for (let i = 0; i < this.moverCount; i++) {
      if (this.movers[i].isMoving) this.movers[i].showPart(index, steps)
    }
  }

  follow(collider: Collider, hasPath: boolean): void {
    const { latest } = this
    const { pose, poseBefore } = collider
    latest.copy(pose)
    readPose(this.state, collider.entity, latest)
    const hasMoved = !latest.samePlace(pose) || !latest.sameTurn(pose)
    if (!hasMoved && !collider.isMoving) return
    if (hasMoved) collider.moves++
    collider.isMoving = hasMoved && hasPath
    poseBefore.copy(pose)
    pose.copy(latest)
    collider.updateBounds()
    this.ceiling = Math.max(this.ceiling, collider.swept[4])
    this.solidVersion++
    if (collider.surface.span) this.groundVersion++
    this.needsRebuild ||= this.grid.holds(collider)
  }

  search(probe: Probe): void {
    this.settle()
    this.grid.search(probe)
  }

  /** Call before each step of a pool that collides. */
  prepare(pool: Pool): void {
    this.settle()
    if (pool.storage.mapCells === 0 || this.list.length === 0) return
    pool.occupancy ??= new OccupancyMap(pool)
    pool.occupancy.update(this)
  }

  /** Whether `collide` can be left to move the rows of a pool that keep their velocities. */
  canCoast({ occupancy, plan }: Pool): boolean {
    return occupancy !== undefined && this.list.length > 0 && !plan.layout.stuck
  }

  /** Call after each chunk has advanced, or with `coasts` in place of advancing it. */
  collide(pool: Pool, pass: Pass, coasts = false): void {
    const { floats, words, stride, occupancy, settings, plan } = pool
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
    impact.probe.radius = collision.radius
    const hides = collision.response === 'hide'
    for (let n = 0; n < count; n++) {
      const i = occupancy ? words[FOUND + n] : n
      if (hides && !(floats[pass.at + Column.Alpha * stride + i] > 0)) continue
      if (stuck && words[pass.at + stuck * stride + i] !== 0) continue
      if (meets(impact, grid, pool, pass, i)) respond(impact, grid, pool, pass, collision, i)
    }
  }

  /** After a frame of several steps, puts those that died on contact back where they did. */
  pinDead({ floats, at, stride, contacts, settings }: Pool, firstContact: number): void {
    const { collision } = settings
    if (collision?.response !== 'die') return
    for (let n = firstContact; n < contacts.count; n++) {
      const row = at + contacts.row[n]
      floats[row] = contacts.x[n] + contacts.normalX[n] * collision.radius
      floats[row + stride] = contacts.y[n] + contacts.normalY[n] * collision.radius
      floats[row + 2 * stride] = contacts.z[n] + contacts.normalZ[n] * collision.radius
      floats[row + Column.VelocityX * stride] = contacts.velocityX[n]
      floats[row + Column.VelocityY * stride] = contacts.velocityY[n]
      floats[row + Column.VelocityZ * stride] = contacts.velocityZ[n]
      floats[row + Column.Span * stride] = floats[row + Column.Age * stride]
    }
  }

  /** Undoes the step of each stuck row, and moves it with its collider instead. */
  private holdStuck({ floats, words, stride, origin, plan }: Pool, pass: Pass): void {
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
        point[k] = origin[k] + floats[START_X + k * (START_Y - START_X) + i]
      if (moves) {
        collider.from.toLocal(point, point)
        collider.to.toWorld(point, point)
      }
      for (let k = 0; k < 3; k++) {
        const start = floats[START_X + k * (START_Y - START_X) + i]
        floats[row + k * stride] = moves ? point[k] - origin[k] : start
        floats[row + (Column.VelocityX + k) * stride] = moves
          ? (point[k] - origin[k] - start) / pass.colliderStep
          : 0
      }
    }
  }

  private listChanged(): void {
    this.shown = undefined
    this.groundVersion++
    this.needsResize = this.needsRebuild = true
  }

  /** Changes are taken in only when needed, so that adding a thousand colliders builds one grid. */
  private settle(): void {
    if (!this.needsRebuild) return
    if (this.needsResize) this.grid.resize(this.list)
    this.grid.rebuild(this.list)
    this.needsResize = this.needsRebuild = false
    this.ceiling = -Infinity
    for (const { swept } of this.list) this.ceiling = Math.max(this.ceiling, swept[4])
  }
}
