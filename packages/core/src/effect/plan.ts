import type { Demand } from './capacity'
import { type ColumnLayout, layoutOf, type Registry } from './columns'
import { type CullRegion, regionsOf } from './cull-regions'
import type { NamedLayer } from './effect'
import type { SubEmitter } from './emission'
import type { Force, Starter } from './forces/force'
import * as randomAcceleration from './forces/random-acceleration'
import * as spiral from './forces/spiral'
import * as turbulence from './forces/turbulence'
import type { LayerSettings } from './layer'
import { samplerOf, sidesOf } from './shapes'
import type { ShapeSampler } from './shapes/sampler'

/** The forces that a layer can ask for, under the key that asks. */
const FORCES = { turbulence, randomAcceleration, spiral }

/** Seconds. The horizon of particles that live for ever. */
const ENDLESS_HORIZON = 60
/** The most rows that a long frame adds to a layer for the sake of its descendants. */
const MOST_FOREBEARS = 2 ** 17
/** Ages advance in steps no coarser than 2 to this power, in seconds. */
const COARSEST_AGE_EXPONENT = -14

export interface Link extends SubEmitter {
  /** The index of the layer that it makes particles in. */
  readonly child: number
  /** Its place among the layer's sub-emitters. */
  readonly index: number
}

/** Seconds for which a layer's descendants may outlast it, as far as it can afford the rows. */
function aftermathOf({ settings, demand }: Plan, children: readonly Plan[]): number {
  if (settings.capacity !== undefined) return 0
  const affordable = (settings.lifetime[1] * MOST_FOREBEARS) / Math.max(1, demand.rows)
  return Math.min(affordable, Math.max(0, ...children.map(({ horizon }) => horizon)))
}

/** A layer made ready to run. Every emitter of the effect shares it, and none changes it. */
export class Plan {
  readonly name: string
  /** The path to the layer, for errors. */
  readonly field: string
  readonly settings: LayerSettings
  readonly layout: ColumnLayout
  readonly sample: ShapeSampler
  /** Metres, if the shape is a solid box or a point. */
  readonly sides: Float64Array | undefined
  readonly sampleTarget: ShapeSampler | undefined
  readonly forces: readonly Force[]
  readonly starters: readonly Starter[]
  readonly regions: readonly CullRegion[]
  readonly links: Readonly<Record<SubEmitter['on'], readonly Link[]>>
  /** The settings that hot loops read, as doubles. Ranges are a least value and then a greatest. */
  readonly offset: Float64Array
  readonly velocity: Float64Array
  readonly gravity: Float64Array
  readonly wind: Float64Array
  readonly colour: Float64Array
  readonly hasOneColour: boolean
  /** Whether its rows only move and age in a step: none spins, is limited, or stops as it dies. */
  readonly isPlain: boolean
  /** Whether its own forces differ from row to row. */
  readonly forcesDiffer: boolean
  /** 1/s, if the rows share one drag. */
  readonly drag: number
  readonly hasDrag: boolean
  /** Strands age but stay put: the renderer draws their whole path. */
  readonly isStill: boolean
  /** Whether rows stop at the moment they die, for children to be born there. Others run on. */
  readonly stopsAtDeath: boolean
  /** Whether a row may die before its time: by a contact, in a region, or as an entity. */
  readonly endsLives: boolean
  /** Seconds. Nothing that happened longer ago than this still shows, so no step need be longer. */
  readonly horizon: number
  /**
   * Seconds. Ages advance in multiples of this, which 32-bit floats add without rounding over a
   * whole life; rounding would make lives longer at one frame rate than at another.
   */
  readonly ageQuantum: number

  constructor(
    { name, field, settings }: NamedLayer,
    readonly demand: Demand,
    names: readonly string[],
    /** The plans of the layers after this one, among which are its children. */
    later: readonly Plan[],
    registry: Registry,
  ) {
    const { target, drag, mass, lifetime } = settings
    this.name = name
    this.field = field
    this.settings = settings
    this.layout = layoutOf(settings, field, registry)
    this.sample = samplerOf(settings.shape, `${field}.shape`, registry.shapes)
    this.sides = sidesOf(settings.shape)
    this.sampleTarget = target && samplerOf(target.shape, `${field}.target.shape`, registry.shapes)
    this.forces = Object.entries(FORCES).flatMap(([key, { force }]) => {
      const options = settings[key as keyof typeof FORCES]
      return options ? [force(options as never)] : []
    })
    this.starters = settings.spiral ? [spiral.starter(settings.spiral)] : []
    this.regions = regionsOf(settings.cull)
    const links = settings.subEmitters.map((link, index) => ({
      ...link,
      index,
      child: names.indexOf(link.layer),
    }))
    const linksOn = (event: string): Link[] => links.filter(({ on }) => on === event)
    this.links = { birth: linksOn('birth'), death: linksOn('death'), contact: linksOn('contact') }
    this.offset = Float64Array.from(settings.offset)
    this.velocity = Float64Array.from([...settings.velocity.flat(), ...(settings.speed ?? [0, 0])])
    this.gravity = Float64Array.from(settings.gravity)
    this.wind = Float64Array.from(settings.wind)
    this.colour = Float64Array.from(settings.colour.flat())
    this.hasOneColour = settings.colour[0].every((part, i) => part === settings.colour[1][i])
    const { drag: dragColumn, spin } = this.layout
    this.stopsAtDeath = this.links.death.length > 0
    this.forcesDiffer = this.forces.length > 0 || dragColumn > 0
    this.isPlain = !(this.stopsAtDeath || spin || settings.maxSpeed)
    this.drag = drag[0] / mass[0]
    this.hasDrag = drag[1] > 0 || dragColumn > 0
    this.isStill = settings.look.type === 'strand'
    this.endsLives =
      settings.entities || this.regions.length > 0 || settings.collision?.response === 'die'
    const life = lifetime[1] === Infinity ? ENDLESS_HORIZON : Math.max(1, lifetime[1])
    const children = later.filter((plan) => links.some(({ layer }) => layer === plan.name))
    this.horizon = life + aftermathOf(this, children)
    this.ageQuantum = 2 ** Math.min(Math.ceil(Math.log2(life)) - 23, COARSEST_AGE_EXPONENT)
  }
}
