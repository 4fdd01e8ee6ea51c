// The world as plain data. Metres and degrees; Y is up, north is −Z and traffic keeps left.
// A yaw turns anticlockwise seen from above: 0 faces north, 90 faces west.

/** A point in the world, in metres. */
export type Point = readonly [x: number, y: number, z: number]

/** A place on the ground and the way that something there faces. */
export interface Spot {
  position: Point
  yaw: number
}

/** Ground centred on the origin, in the shape of a Mizzle heightfield collider. */
export interface Terrain {
  /** Extent along X and Z, in metres. */
  size: readonly [number, number]
  columns: number
  rows: number
  /** Row-major, X fastest. */
  heights: ArrayLike<number>
}

/** A point of a centre line or of the tour, `distance` metres from its start. */
export interface Station extends Spot {
  distance: number
}

/** A two-lane road. One that is not closed ends at a junction at both ends. */
export interface Road {
  name: string
  closed: boolean
  /** About 2 m apart. A closed road does not repeat its first station. */
  stations: readonly Station[]
  /** Metres. */
  length: number
}

/** Where two roads meet at right angles, along the compass axes. */
export interface Junction {
  position: Point
  control: 'lights' | 'stop'
  /** Along Z, the side on which the side road lies: −1 north, 1 south, 0 both. */
  side: -1 | 0 | 1
}

/** The traffic that one phase of the lights lets through. */
export type Axis = 'east-west' | 'north-south'

/** A line on the tour at which a driver may have to wait. */
export interface Halt {
  /** Metres along the tour to the painted line. */
  distance: number
  /** A stop sign, or the phase of the lights to obey. */
  control: 'stop' | Axis
}

/** A closed route along the middle of the left lane, through every junction. */
export interface Tour extends Road {
  halts: readonly Halt[]
}

/** A building whose front door faces its yaw. `position` is the middle of its floor. */
export interface Building extends Spot {
  kind: 'house' | 'cottage' | 'shop' | 'inn' | 'church' | 'barn'
  width: number
  depth: number
  /** Metres from the floor to the eaves. */
  eaves: number
  /** Metres from the eaves to the ridge. */
  rise: number
  /** Whether a gable faces the street, rather than a slope of the roof. */
  gabled: boolean
  /** 0–1: picks colours and details. */
  variety: number
}

/** A railway viaduct that runs north to south; the road passes under its middle arch. */
export interface Bridge {
  /** The road's centre line under the middle arch. */
  position: Point
  arches: number
  /** Metres between two piers. */
  span: number
  /** Thickness of a pier, in metres. */
  pier: number
  /** Metres of road that it covers. */
  width: number
  /** Metres from the road to the crown of an arch, and to the deck. */
  clearance: number
  height: number
}

/** A flat roof on four posts, to park beneath. */
export interface Canopy extends Spot {
  width: number
  depth: number
  /** Metres to its underside. */
  height: number
}

/** A tree, `height` metres tall. */
export interface Tree {
  position: Point
  height: number
  kind: 'oak' | 'beech' | 'pine' | 'bush'
}

/** A box that can be passed to `addCollider` with `type: 'box'`. */
export interface Box {
  center: Point
  size: Point
  /** Euler degrees. Boxes that block are only ever turned about Y. */
  rotation: Point
}

/** Named viewpoints, each a place where the car can stand. */
export type PlaceName = 'start' | 'square' | 'bridge' | 'canopy' | 'hilltop' | 'lane'

/** Everything that stands still. */
export interface Layout {
  /** The surface to drive and walk on, roads included. */
  terrain: Terrain
  roads: readonly Road[]
  junctions: readonly Junction[]
  tour: Tour
  buildings: readonly Building[]
  bridge: Bridge
  canopy: Canopy
  /** The foot of each post; its arm reaches out along the yaw. */
  lamps: readonly Spot[]
  stopSigns: readonly Spot[]
  trafficLights: readonly (Spot & { axis: Axis })[]
  benches: readonly Spot[]
  phoneBox: Spot
  /** Dry-stone walls, as runs of points on the ground. */
  walls: readonly (readonly Point[])[]
  trees: readonly Tree[]
  /** `position` is the middle of the basin, on the ground; water leaves from `spout`. */
  fountain: { position: Point; radius: number; spout: Point; waterLevel: number }
  /** The tops of the chimneys that smoke. */
  chimneys: readonly Point[]
  /** What stops a car or a walker: buildings, piers, posts, walls, trunks and the fountain. */
  obstacles: readonly Box[]
  places: Readonly<Record<PlaceName, Spot>>
}

/** A mesh in the world's frame: x, y and z for each vertex, and three indices for each triangle. */
export interface Triangles {
  positions: readonly number[]
  indices: readonly number[]
}
