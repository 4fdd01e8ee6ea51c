import { removeEntity, type World } from 'bitecs'
import { addForceField, type EntityHandle, readOrigin, updateForceField } from 'mizzle'
import type { OwnedEntities } from '../colliders/owned-entities'
import type { Geometry } from '../colliders/site'
import { ROUGHNESS } from '../laws/wind-profile'
import type { Conditions, Weather } from '../model/conditions'
import { BaseGround } from './base-ground'

/** The wind, as a force field of the default group, so that the game's smoke feels it too. */
export class Air {
  /** The mean wind at 10 m, in m/s. */
  readonly velocity = new Float64Array(3)
  /** Metres that the air has moved, and the gusts with it. */
  readonly offset = new Float64Array(3)
  /** m/s. */
  speed = 0
  /** The ground from which the wind's profile starts. */
  readonly ground = new BaseGround()
  /** There is a field only while there is wind, so calm weather costs other effects nothing. */
  field: EntityHandle = { entity: 0 }
  private gust = 0
  private from = 0

  constructor(
    private readonly world: World,
    private readonly owned: OwnedEntities,
  ) {}

  /**
   * Throws before anything has changed, if the wind needs a force field and the world cannot take
   * another.
   */
  checkFieldCapacity(wind: Conditions['wind']): void {
    const blows = Number(wind?.speed) > 0 || Number(wind?.gust) > 0
    if (!blows || this.field.entity !== 0) return
    removeEntity(this.world, addForceField(this.world, { type: 'wind', velocity: [0, 0, 0] }))
  }

  setWind({ speed, from, gust }: Weather['wind']): void {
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

  /** Moves the air, and its gusts, to where they are after a travel of `offset` metres. */
  setOffset(offset: Readonly<ArrayLike<number>>): void {
    this.offset.set(offset)
    this.owned.remove(this.field)
    if (this.gust > 0) this.addField()
  }

  /** Call once a frame. It puts back a field that the game has removed. */
  update(geometry: Geometry): void {
    this.updateGround(geometry)
    if (this.gust > 0 && this.field.entity === 0) this.addField()
  }

  /** Takes up any change to the terrain, the floor or the solids. */
  updateGround(geometry: Geometry): void {
    if (!this.ground.update(geometry) || this.field.entity === 0) return
    updateForceField(this.world, this.field.entity, { ground: this.ground.uneven })
  }

  private addField(): void {
    const profile = { roughness: ROUGHNESS, ground: this.ground.uneven }
    const origin = readOrigin(this.world)
    const gustOffset = [this.offset[0] - origin[0], 0, this.offset[2] - origin[2]] as const
    const field = { type: 'wind', gustOffset, ...profile, ...this.fieldSettings() } as const
    this.field = this.owned.add(
      addForceField(this.world, field, { position: [0, 0 - origin[1], 0] }),
    )
  }

  private fieldSettings(): { velocity: [number, number, number]; gust: number } {
    return { velocity: [this.velocity[0], 0, this.velocity[2]], gust: this.gust - this.speed }
  }
}
