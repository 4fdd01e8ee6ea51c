import { mat4 } from 'gl-matrix'
import { type Geometry, UniformGroup } from 'pixi.js'
import type { Point } from '../../world'
import type { MaterialName } from './materials'

/** The pictures that are drawn. `cockpit` is all that is nearer to the driver than the glass. */
export type Pass = 'main' | 'cockpit' | 'reflection' | 'rear' | 'shadow'

/** Where a part stands. Parts that move together share one. */
export class Placement {
  /** From the part's own frame to the world. Write to it in place. */
  readonly matrix: mat4 = mat4.create()
  readonly group = new UniformGroup({ uModel: { type: 'mat4x4<f32>', value: this.matrix } })
  /** Whether its parts are drawn. */
  shown = true
}

/** An upright box in the world, and the radius of the sphere round it. In metres. */
export interface Bounds {
  centre: Point
  halfSize: Point
  radius: number
}

/** One draw call's worth of the scene. */
export interface Part {
  material: MaterialName
  /** Finest first. Each level serves out to about twice the distance of the one before. */
  levels: readonly Geometry[]
  passes: readonly Pass[]
  placement: Placement
  /** Without them it is never culled. */
  bounds?: Bounds
  /** It is drawn only while this sphere is within the detail range, or only while it is not. */
  when?: { bounds: Bounds; isNear: boolean }
  /** It is left out beyond this many times the tier's detail range. */
  range?: number
  /** It is left out on tiers with less detail than this. */
  leastDetail?: number
}

/** Every pass, for things that stand on the ground. */
export const EVERY_PASS: readonly Pass[] = ['main', 'reflection', 'rear', 'shadow']

/** Every pass but the sun's. */
export const SEEN: readonly Pass[] = ['main', 'reflection', 'rear']

/** The bounds of vertices whose first three floats are a position, `margin` metres larger. */
export function boundsOf(vertices: ArrayLike<number>, stride: number, margin = 0): Bounds {
  const low = [Infinity, Infinity, Infinity]
  const high = [-Infinity, -Infinity, -Infinity]
  for (let i = 0; i < vertices.length; i += stride) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], vertices[i + axis])
      high[axis] = Math.max(high[axis], vertices[i + axis])
    }
  }
  const [x, y, z] = high.map((value, axis) => (value - low[axis]) / 2)
  return {
    centre: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2],
    halfSize: [x + margin, y + margin, z + margin],
    radius: Math.hypot(x, y, z) + margin,
  }
}
