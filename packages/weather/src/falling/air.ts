import { removeEntity, type World } from 'bitecs'
import { addForceField, particleComponents, updateForceField } from 'mizzle'
import type { Conditions, Weather } from '../conditions'
import { ROUGHNESS } from '../laws/wind-profile'
import type { Hold, Owned } from '../owned'
import { dropToGround, type Heightfield } from '../terrain/terrain'

/** Metres around the viewer in which the lowest ground is where the wind's profile starts. */
const PROFILE_REACH = 12
const SAMPLES_ASIDE = 2

/** Sets `point[1]` to the lowest ground in a square around `centre`, from 25 samples. */
export function findLowestGround(
  terrain: Heightfield | undefined,
  centre: Float64Array,
  radius: number,
  point: Float64Array,
): void {
  let lowest = terrain ? Infinity : 0
  for (let j = -SAMPLES_ASIDE; terrain && j <= SAMPLES_ASIDE; j++) {
    for (let i = -SAMPLES_ASIDE; i <= SAMPLES_ASIDE; i++) {
      point[0] = centre[0] + (i * radius) / SAMPLES_ASIDE
      point[2] = centre[2] + (j * radius) / SAMPLES_ASIDE
      dropToGround(terrain, point)
      lowest = Math.min(lowest, point[1])
    }
  }
  point[1] = lowest
}

/** The wind, as a force field of the default group, so that the game's smoke feels it too. */
export class Air {
  /** The mean wind at 10 m, in m/s. */
  readonly velocity = new Float64Array(3)
  /** m/s. */
  speed = 0
  /** The y at which the wind's profile starts. */
  floor = 0
  /** There is a field only while there is wind, so calm weather costs other effects nothing. */
  field: Hold = { entity: 0 }
  private gust = 0
  private from = 0
  private readonly point = new Float64Array(3)

  constructor(
    private readonly world: World,
    private readonly owned: Owned,
  ) {}

  /** Throws now, before anything has changed, if a wind would find no room for its field. */
  checkRoom(wind: Conditions['wind']): void {
    const blows = Number(wind?.speed) > 0 || Number(wind?.gust) > 0
    if (!blows || this.field.entity !== 0) return
    removeEntity(this.world, addForceField(this.world, { type: 'wind', velocity: [0, 0, 0] }))
  }

  blow({ speed, from, gust }: Weather['wind']): void {
    if (speed === this.speed && from === this.from && gust === this.gust) return
    this.speed = speed
    this.from = from
    this.gust = gust
    const bearing = (from * Math.PI) / 180
    this.velocity[0] = -Math.sin(bearing) * speed
    this.velocity[2] = Math.cos(bearing) * speed
    if (gust === 0) this.owned.remove(this.field)
    else if (this.field.entity === 0) this.addField()
    else updateForceField(this.world, this.field.entity, this.fieldSettings())
  }

  follow(terrain: Heightfield | undefined, viewer: Float64Array): void {
    if (this.gust === 0) return
    if (this.field.entity === 0) this.addField()
    findLowestGround(terrain, viewer, PROFILE_REACH, this.point)
    this.floor = this.point[1]
    particleComponents(this.world).Position.y[this.field.entity] = this.floor
  }

  private addField(): void {
    const field = { type: 'wind', roughness: ROUGHNESS, ...this.fieldSettings() } as const
    this.field = this.owned.hold(addForceField(this.world, field, { position: [0, this.floor, 0] }))
  }

  private fieldSettings(): { velocity: [number, number, number]; gust: number } {
    return { velocity: [this.velocity[0], 0, this.velocity[2]], gust: this.gust - this.speed }
  }
}
