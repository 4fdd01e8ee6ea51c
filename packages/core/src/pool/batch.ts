import type { EntityId } from 'bitecs'
import type { LayerSettings } from '../effect/layer'

type NumberStore = { [entity: number]: number; readonly length: number }

/** An ordinary bitECS SoA component: an object of plain or typed arrays. */
export type ParticleComponent<C = Record<string, unknown>> = { [K in keyof C]: NumberStore }

type SmallInteger = Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array

/** A component's columns. All are 32-bit: floats, unless the component's array holds integers. */
export type Columns<C> = {
  readonly [K in keyof C]: C[K] extends Uint32Array
    ? Uint32Array
    : C[K] extends Int32Array | SmallInteger
      ? Int32Array
      : Float32Array
}

/** Where particles met colliders in the last `integrateSystem`. Entries from `count` on are stale. */
export interface Contacts {
  readonly count: number
  /** The point on the surface, in metres from the batch's origin. */
  readonly x: Float32Array
  readonly y: Float32Array
  readonly z: Float32Array
  /** The surface's unit normal. */
  readonly normalX: Float32Array
  readonly normalY: Float32Array
  readonly normalZ: Float32Array
  /** The particle's velocity just before, in m/s. */
  readonly velocityX: Float32Array
  readonly velocityY: Float32Array
  readonly velocityZ: Float32Array
  /** Impact speed along the normal, relative to the collider, in m/s. */
  readonly speed: Float32Array
  /** Seconds from the contact to the end of the step. */
  readonly ago: Float32Array
  /** The collider's entity. */
  readonly collider: Int32Array
  /** The particle's row, or −1 once it has been recycled. */
  readonly row: Int32Array
}

/** Past positions of a ribbon's particles, in a ring of columns. */
export interface Trail {
  /** `x[slot][row]`, in metres from the batch's origin. A new row has its birthplace in each. */
  readonly x: readonly Float32Array[]
  readonly y: readonly Float32Array[]
  readonly z: readonly Float32Array[]
  /** The slot written last. Older ones lie before it, wrapping round. */
  readonly newest: number
  /** Seconds since that slot was written. */
  readonly elapsed: number
  /** Seconds between slots. */
  readonly interval: number
}

/**
 * The particles of one layer of one emitter, as rows in dense columns. The object lasts as long as
 * the layer does, but rows move and columns can be replaced, so fetch columns in each frame.
 */
export interface ParticleBatch {
  /** The emitter's entity. */
  readonly emitter: EntityId
  /** The layer's name; the top level of an effect is `'main'`. */
  readonly layer: string
  /** The layer with defaults filled in. Emitters of one effect share this object. */
  readonly settings: LayerSettings
  /** The emitter's `Scale` in this step. The columns are in true metres, and `settings` is not. */
  readonly scale: number
  /** The emitter's `TimeScale` in this step. Multiply `dt` by it in your own systems. */
  readonly timeScale: number
  /** Seconds by which these particles moved and aged in the last step. */
  readonly step: number
  /** Metres that the emitter carried local-space particles in that step, which their `Velocity` leaves out. */
  readonly carried: Readonly<ArrayLike<number>>
  /** Rows in use. Columns are longer. */
  readonly count: number
  /** World position = origin + `Position`, in metres. The axes are always the world's. */
  readonly origin: Readonly<ArrayLike<number>>
  /** Rows from `bornStart` up to `bornEnd` are new in this frame. Each row is among them once. */
  readonly bornStart: number
  readonly bornEnd: number
  /** Between `cullSystem` and `recycleSystem`, the first `dyingCount` entries are the dead rows. */
  readonly dying: Readonly<Int32Array>
  readonly dyingCount: number
  readonly contacts: Contacts
  /** Only for the `ribbon` look. */
  readonly trail: Trail | undefined
  /** The entity of each row, with `entities: true`. */
  readonly entities: Readonly<Int32Array> | undefined
  /** Whether these particles carry a component. */
  has(component: object): boolean
  /**
   * Whether every row is sure to hold the one `Colour` or `Size` in `settings`, so that a renderer
   * need not read it. Asking `get` for the component ends that.
   */
  isUniform(component: object): boolean
  /** A component's columns, to read and write. */
  get<C extends ParticleComponent<C>>(component: C): Columns<C>
  /** Ends a particle's life. Its row stays until `recycleSystem`. */
  kill(row: number): void
  /**
   * Writes the least x, y, z of `Position`, then the greatest, then the greatest `Size` into seven
   * places of `out`. It reads every row, on the SIMD path.
   */
  measure(out: { [index: number]: number }): void
}
