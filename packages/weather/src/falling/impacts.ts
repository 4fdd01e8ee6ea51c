import {
  addEmitter,
  type EntityHandle,
  emitParticles,
  type ParticleBatch,
  queryViewers,
} from 'mizzle'
import { Columns } from './columns'
import { bounceEffect, IMPACT_REACH, meshToleranceOf, splashEffect } from './effects'
import type { FallState } from './fall'
import { Landing } from './landing'
import { MeshRays } from './mesh-rays'
import { batchOf, followViewer, type Stage } from './stage'
import type { Volume } from './volume'

/** How each kind of impact throws its pieces. Speeds are shares of the impact's. */
const IMPACTS = {
  splash: { effect: splashEffect, pieces: 3, life: 0.28, rebound: 0.2, spray: 0.11, carry: 0.25 },
  bounce: { effect: bounceEffect, pieces: 1, life: 1.2, rebound: 0.35, spray: 0.12, carry: 0.5 },
} as const

/** Impacts show in this many of a kind's boxes, from the nearest. */
export const BOXES_WITH_IMPACTS = 2
/** Metres across a droplet for each m/s of impact. */
const DROPLET_SIZE = 0.0016
/** m/s. A harder impact, as on a car, makes droplets no larger. */
const HARDEST_SPLASH = 10
/** Metres above the surface at which pieces start, so that they are not born inside it. */
const CLEARANCE = 0.01
/** Metres across which a bounced stone of 1 mm is drawn. */
const STONE_SIZE = 0.005
/** Turns that a piece's heading makes as its random number goes from 0 to 1. */
const TURNS = 61

/** The splashes of rain, or the bouncing stones of hail, made from where the particles landed. */
export class Impacts {
  readonly handle: EntityHandle
  readonly batch: ParticleBatch
  private readonly columns: Columns
  private readonly rays: MeshRays
  private readonly landing = new Landing()
  private readonly impact: (typeof IMPACTS)[keyof typeof IMPACTS]
  /** For each box, the fraction of an impact that is carried over to the next frame. */
  private readonly spawnAccumulators = new Float64Array(BOXES_WITH_IMPACTS)

  /** The contacts that are near enough to show. */
  private near = new Int32Array(0)

  constructor(
    private readonly stage: Stage,
    private readonly viewer: Float64Array,
    private readonly fall: FallState,
    type: keyof typeof IMPACTS,
    readonly capacity: number,
    seed: number,
  ) {
    const { world } = stage
    const position = [viewer[0], viewer[1], viewer[2]] as const
    this.impact = IMPACTS[type]
    const emitter = addEmitter(world, this.impact.effect(capacity), { position, seed })
    this.handle = stage.owned.add(emitter)
    this.batch = batchOf(world, emitter)
    this.columns = new Columns(this.batch, stage.components)
    this.rays = new MeshRays(stage)
  }

  /** Spawns at most `room` pieces from the contacts of the `box`th volume. Returns how many. */
  spawnFromContacts(volume: Volume, box: number, room: number): number {
    const { batch, fall, stage, spawnAccumulators, rays, landing } = this
    const { contacts } = volume.batch
    const { pieces, life } = this.impact
    followViewer(stage, this.handle.entity, this.viewer)
    // A fixed share of the landings show, such that the heaviest fall just fills the capacity.
    const fullest = volume.capacity * fall.kind.budgetShare
    const { radius, height } = volume.extent
    const landings =
      (fullest * -fall.velocity[1] * Math.min(IMPACT_REACH / radius, 1) ** 2) / height
    const share = Math.min(this.capacity / BOXES_WITH_IMPACTS / (pieces * life * landings), 1)
    const count = this.listNear(volume.batch)
    const accumulated = spawnAccumulators[box] + count * share
    const impacts = Math.min(Math.floor(accumulated), Math.floor(room / pieces))
    spawnAccumulators[box] = accumulated - Math.floor(accumulated)
    if (impacts <= 0) return 0

    const first = emitParticles(batch, impacts * pieces)
    this.columns.fetch()
    const hasMeshes = rays.hasMeshes()
    rays.tolerance = hasMeshes ? meshToleranceOf(volume.extent) : 0
    for (let start = first, made = 0; start < batch.count; start += pieces, made++) {
      const contact = this.near[Math.floor((made * count) / impacts)]
      landing.read(volume.batch, contact)
      // The shelter is only roughly the shape of what it stands for, so nothing is seen to hit it.
      const shows =
        contacts.ago[contact] <= life &&
        rays.findSurface(landing) &&
        landing.collider !== stage.ownColliders.shelter.entity
      for (let row = start; row < Math.min(start + pieces, batch.count); row++) {
        this.launchPiece(row)
        this.assignAppearance(row, volume.batch, contact)
        if (!shows) batch.kill(row)
        else if (hasMeshes && this.impact === IMPACTS.splash)
          rays.shortenLife(batch, this.columns, row, landing)
      }
    }
    return batch.count - first
  }

  /** Any viewer counts, since this box stands in for that of a later viewer where they overlap. */
  private listNear({ contacts, origin }: ParticleBatch): number {
    const viewers = queryViewers(this.stage.world)
    if (this.near.length < contacts.count) this.near = new Int32Array(contacts.row.length)
    let count = 0
    for (let i = 0; i < contacts.count; i++) {
      let isNear = false
      for (let viewer = 0; viewer < viewers.length && !isNear; viewer++) {
        const { position } = viewers[viewer]
        const x = origin[0] + contacts.x[i] - position[0]
        const z = origin[2] + contacts.z[i] - position[2]
        isNear = x * x + z * z < IMPACT_REACH ** 2
      }
      if (isNear) this.near[count++] = i
    }
    return count
  }

  private launchPiece(row: number): void {
    const { batch, columns } = this
    const { point, normal, velocity, speed } = this.landing
    const { rebound, spray, carry } = this.impact
    const nx = normal[0]
    const ny = normal[1]
    const nz = normal[2]
    columns.x[row] = point[0] - batch.origin[0] + nx * CLEARANCE
    columns.y[row] = point[1] - batch.origin[1] + ny * CLEARANCE
    columns.z[row] = point[2] - batch.origin[2] + nz * CLEARANCE

    // What it keeps of its own motion, and a random throw, both along the surface.
    const random = columns.random[row]
    const turn = 2 * Math.PI * TURNS * random
    const x = velocity[0] * carry + Math.cos(turn) * speed * spray
    const y = velocity[1] * carry + Math.sin(3 * turn) * speed * spray
    const z = velocity[2] * carry + Math.sin(turn) * speed * spray
    const away = speed * rebound * (0.6 + 0.8 * random) - (x * nx + y * ny + z * nz)
    columns.velocityX[row] = x + nx * away
    columns.velocityY[row] = y + ny * away
    columns.velocityZ[row] = z + nz * away
  }

  private assignAppearance(row: number, source: ParticleBatch, contact: number): void {
    const { columns, fall } = this
    columns.red[row] = fall.colour[0]
    columns.green[row] = fall.colour[1]
    columns.blue[row] = fall.colour[2]
    columns.alpha[row] = fall.colour[3]
    if (this.impact === IMPACTS.splash) {
      const speed = Math.min(this.landing.speed / fall.speed, HARDEST_SPLASH)
      columns.size[row] = DROPLET_SIZE * speed * fall.size
      return
    }
    const stone = source.contacts.row[contact]
    const diameters = source.get(this.stage.components.Drop).diameter
    columns.diameter[row] = stone < 0 ? fall.diameter : diameters[stone]
    columns.size[row] = STONE_SIZE * Math.sqrt(columns.diameter[row]) * fall.size
  }
}
