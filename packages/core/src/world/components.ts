import type { World } from 'bitecs'
import type { ParticleComponent } from '../batch'
import { MizzleError } from '../error'
import * as s from '../schema'
import { stateOf } from './state'

/** One field of a component, indexed by entity. */
export type Store = { [entity: number]: number; readonly length: number }

/** A game's own position component. A 2D game may leave out `z`. */
export interface PositionComponent {
  x: Store
  y: Store
  z?: Store
}

type Stores<Key extends string> = Readonly<Record<Key, Store>>

/** The built-in components of one world. */
export interface ParticleComponents {
  /** Metres. On particles, emitters, colliders and force fields. */
  readonly Position: Stores<'x' | 'y' | 'z'>
  /** m/s. */
  readonly Velocity: Stores<'x' | 'y' | 'z'>
  /** Seconds lived, and to live. Between spawning and integrating, a new row's age is negative. */
  readonly Lifetime: Stores<'age' | 'span'>
  /** sRGB with straight alpha, 1 being full. `a` = 0 is not drawn. */
  readonly Colour: Stores<'r' | 'g' | 'b' | 'a'>
  /** Diameter in metres. */
  readonly Size: Stores<'value'>
  /** Uniform in [0, 1), and fixed for life. */
  readonly Random: Stores<'value'>
  /** Degrees, and degrees a second. On particles whose layer sets `angle` or `spin`. */
  readonly Spin: Stores<'angle' | 'rate'>
  /** 1/s. On particles whose layer gives a range for `drag` or `mass`. */
  readonly Drag: Stores<'rate'>
  /** Degrees: yaw about Y, then pitch about X, then roll about Z. On all but particles. */
  readonly Rotation: Stores<'x' | 'y' | 'z'>
}

export function createComponents(Position: PositionComponent | undefined): ParticleComponents {
  return {
    Position: (Position ?? { x: [], y: [], z: [] }) as ParticleComponents['Position'],
    Velocity: { x: [], y: [], z: [] },
    Lifetime: { age: [], span: [] },
    Colour: { r: [], g: [], b: [], a: [] },
    Size: { value: [] },
    Random: { value: [] },
    Spin: { angle: [], rate: [] },
    Drag: { rate: [] },
    Rotation: { x: [], y: [], z: [] },
  }
}

export function checkStore(store: unknown, field: string): void {
  const isTyped = ArrayBuffer.isView(store) && 'length' in store
  const isBig = store instanceof BigInt64Array || store instanceof BigUint64Array
  if (!Array.isArray(store) && (!isTyped || isBig)) {
    throw new MizzleError(field, store, 'an array or a typed array of numbers')
  }
}

/** Makes room for an entity, and says whether there is any. A gap would make a plain array slow. */
export function reach(store: Store, entity: number): boolean {
  if (Array.isArray(store)) while (store.length <= entity) store.push(0)
  return entity < store.length
}

/** The built-in components, which are real bitECS components of this world. */
export function particleComponents(world: World): ParticleComponents {
  return stateOf(world).components
}

/** Lets this world's effects give particles a component, as `components: { [name]: values }`. */
export function registerParticleComponent<C extends ParticleComponent<C>>(
  world: World,
  name: string,
  component: C,
): void {
  const { custom, components } = stateOf(world)
  s.parse(s.name(), name, 'name')
  if (custom.has(name) && custom.get(name) === component) return
  if (custom.has(name) || name in components) {
    throw new MizzleError('name', name, 'a name that no component of this world has yet')
  }
  if (
    typeof component !== 'object' ||
    component === null ||
    Array.isArray(component) ||
    ArrayBuffer.isView(component)
  ) {
    throw new MizzleError('component', component, 'an object of arrays, such as { kelvin: [] }')
  }
  if ([...Object.values(components), ...custom.values()].includes(component)) {
    throw new MizzleError('component', component, 'one that is not yet registered by another name')
  }
  const stores = Object.entries(component)
  if (stores.length > 16) throw new MizzleError('component', component, 'of at most 16 fields')
  for (const [key, store] of stores) checkStore(store, `component.${key}`)
  custom.set(name, component)
}
