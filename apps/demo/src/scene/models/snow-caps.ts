import { vec3 } from 'gl-matrix'
import type { Point } from '../../world'
import { createGeometry, gridIndices } from '../render/geometry'
import { boundsOf, type Part } from '../render/part'
import type { Cursor } from './builder'

const LAYOUT = { aPosition: 3, aNormal: 3, aCap: 2 } as const
const STRIDE = 8
/** From a cap's edge inwards: metres in from the edge, share of the full thickness, and tilt outwards. */
const RIM = [
  { inset: 0, lift: 0, tilt: 6 },
  { inset: -0.12, lift: 0.35, tilt: 2.5 },
  { inset: -0.02, lift: 0.8, tilt: 0.6 },
  { inset: 0.2, lift: 1, tilt: 0 },
] as const
/** Metres between the humps that keep a long edge from looking ruled. */
const HUMP_M = 1.1
/** Metres: the most that the shader raises a cap. */
export const THICKEST_CAP_M = 0.6

/** Places along one side, as shares of its length, each with its part of the rim. */
function stationsAlong(metres: number, humps: number, hasFarRim: boolean) {
  const near = RIM.map(({ inset, lift, tilt }) => ({ at: inset / metres, lift, tilt: -tilt }))
  const middle = Array.from({ length: humps }, (_, i) => ({
    at: (i + 1) / (humps + 1),
    lift: 1,
    tilt: 0,
  }))
  const far = near.map(({ at, lift, tilt }) => ({ at: 1 - at, lift, tilt: -tilt })).reverse()
  return [...near, ...middle, ...(hasFarRim ? far : [{ at: 1, lift: 1, tilt: 0 }])]
}

/** Collects pillows of snow. They lie flat here, and the shader raises them as the snow deepens. */
export class SnowCaps {
  private readonly vertices: number[] = []
  private readonly indices: number[] = []

  constructor(private readonly cursor: Cursor) {}

  /** Covers a slope from the two ends of its eaves up to `top`, over the left end. A `ridge` there stays open. */
  slope(left: Point, right: Point, top: Point, end: 'ridge' | 'edge'): void {
    const { cursor, vertices } = this
    const origin = cursor.place(left)
    const [across, up] = [right, top].map((to) => vec3.sub(vec3.create(), cursor.place(to), origin))
    const [width, run] = [vec3.length(across), vec3.length(up)]
    const facing = vec3.normalize(vec3.create(), vec3.cross(vec3.create(), across, up))
    const columns = stationsAlong(width, Math.floor(width / HUMP_M / 2) * 2, true)
    const rows = stationsAlong(run, 0, end === 'edge').reverse()
    this.indices.push(...gridIndices(columns.length, rows.length, vertices.length / STRIDE))
    for (const row of rows) {
      for (const column of columns) {
        const point = vec3.scaleAndAdd(vec3.create(), origin, across, column.at)
        vec3.scaleAndAdd(point, point, up, row.at)
        const normal = vec3.scaleAndAdd(vec3.create(), facing, across, column.tilt / width)
        vec3.normalize(normal, vec3.scaleAndAdd(normal, normal, up, row.tilt / run))
        // It follows from the place alone, so the two slopes of a roof meet at the ridge.
        const hump = 0.85 + 0.15 * Math.sin(point[0] * 1.9 + point[2] * 2.3)
        const lift =
          Math.min(row.lift, column.lift) * hump * Math.min(1, 0.3 + 0.3 * Math.min(width, run))
        vertices.push(...point, ...normal, lift, point[1] - cursor.floor)
      }
    }
  }

  /** Covers a level rectangle, by its middle and its size along X and Z. */
  level([x, y, z]: Point, width: number, depth: number): void {
    const [left, front] = [x - width / 2, z + depth / 2]
    this.slope([left, y, front], [left + width, y, front], [left, y, front - depth], 'edge')
  }

  /** The geometry and its bounds, or nothing if nothing was covered. */
  finish(): Pick<Part, 'levels' | 'bounds'> | undefined {
    if (this.indices.length === 0) return undefined
    const levels = [createGeometry(LAYOUT, this.vertices, this.indices)]
    return { levels, bounds: boundsOf(this.vertices, STRIDE, THICKEST_CAP_M) }
  }
}
