import type { Pose } from '../../base/maths/pose'
import { normalise, type Vector } from '../../base/maths/vector'
import { LARGEST } from '../../base/schema/fields'
import { boundEverything, type Ray, type Span, type Surface } from '../surface'
import type { TriangleQuery } from '../triangle-query'

/** A span over more cells than this takes the height of the highest peak. */
const MOST_CELLS_IN_SPAN = 400
/** Cells. Steps a walk past the line that it stands on. */
const PAST = 1e-9

/** The geometry of a heightfield. u and v count cells along x and z from its corner. */
export class HeightGrid implements Surface {
  private readonly lastU: number
  private readonly lastV: number
  /** Cells a metre. */
  private readonly perX: number
  private readonly perZ: number
  private readonly peak: number
  /** Where the ray under test starts, and how far it goes. */
  private u0 = 0.5
  private v0 = 0.5
  private y0 = 0.5
  private du = 0.5
  private dv = 0.5
  private dy = 0.5
  /** The place that `sample` reads, and what it finds there: slopes are in metres a cell. */
  private u = 0.5
  private v = 0.5
  private height = 0.5
  private slopeU = 0.5
  private slopeV = 0.5

  constructor(
    private readonly heights: Float32Array,
    private readonly columns: number,
    rows: number,
    private readonly size: readonly [number, number],
    private readonly extend: boolean,
  ) {
    this.lastU = columns - 1
    this.lastV = rows - 1
    this.perX = this.lastU / size[0]
    this.perZ = this.lastV / size[1]
    this.peak = heights.reduce((peak, height) => Math.max(peak, height), -Infinity)
  }

  hit(ray: Ray): boolean {
    const { from, to } = ray
    this.u0 = from[0] * this.perX + this.lastU / 2
    this.v0 = from[2] * this.perZ + this.lastV / 2
    this.y0 = from[1] - ray.radius
    this.du = (to[0] - from[0]) * this.perX
    this.dv = (to[2] - from[2]) * this.perZ
    this.dy = to[1] - from[1]
    if (!Number.isFinite(this.u0 + this.v0 + this.y0 + this.du + this.dv + this.dy)) return false
    // A particle's step seldom leaves its triangle, and then meets only that plane.
    return this.staysInTriangle() ? this.hitPlane(ray) : this.walk(ray)
  }

  private staysInTriangle(): boolean {
    const { u0, v0 } = this
    const isOnGrid = u0 > 0 && u0 < this.lastU && v0 > 0 && v0 < this.lastV
    const column = Math.floor(u0)
    const row = Math.floor(v0)
    const u1 = u0 + this.du - column
    const v1 = v0 + this.dv - row
    const staysInCell = u1 >= 0 && u1 <= 1 && v1 >= 0 && v1 <= 1
    const startsNear = u0 - column + (v0 - row) <= 1
    const endsNear = u1 + v1 <= 1
    return isOnGrid && staysInCell && startsNear === endsNear
  }

  private hitPlane(ray: Ray): boolean {
    this.u = this.u0
    this.v = this.v0
    this.sample()
    const before = this.y0 - this.height
    const after = before + this.dy - this.slopeU * this.du - this.slopeV * this.dv
    if (before >= 0 && after >= 0) return false
    this.writeNormal(ray)
    ray.t = before > 0 ? before / (before - after) : 0
    ray.depth = before < 0 ? -before * ray.normal[1] : 0
    return true
  }

  /** Between the lines where u, v or u + v is whole, the ray's height above ground is linear. */
  private walk(ray: Ray): boolean {
    const { from, to } = ray
    const { lastU, lastV, u0, v0, y0, du, dv, dy } = this
    let t = 0
    let end = 1
    if (y0 > this.peak) t = dy < 0 ? (this.peak - y0) / dy : Infinity
    else if (dy > 0) end = Math.min(1, (this.peak - y0) / dy)
    let side = -1
    for (let axis = 0; axis < 3 && !this.extend; axis += 2) {
      const start = axis === 0 ? u0 : v0
      const travel = axis === 0 ? du : dv
      const last = axis === 0 ? lastU : lastV
      if (travel === 0 && (start < 0 || start > last)) return false
      if (travel === 0) continue
      const enters = ((travel > 0 ? 0 : last) - start) / travel
      end = Math.min(end, ((travel > 0 ? last : 0) - start) / travel)
      if (enters > t) side = axis
      t = Math.max(t, enters)
    }
    if (!(t <= end)) return false

    this.u = u0 + du * t
    this.v = v0 + dv * t
    this.sample()
    let above = y0 + dy * t - this.height
    if (above < 0 && (t === 0 || side >= 0)) {
      ray.t = t
      this.writeNormal(ray)
      ray.depth = t === 0 ? -above * ray.normal[1] : 0
      if (t > 0)
        for (let k = 0; k < 3; k++) ray.normal[k] = k === side ? -Math.sign(to[k] - from[k]) : 0
      return true
    }
    while (t < end) {
      const { u, v } = this
      const nextU =
        du > 0 ? Math.max(0, Math.floor(u + PAST) + 1) : Math.min(lastU, Math.ceil(u - PAST) - 1)
      const nextV =
        dv > 0 ? Math.max(0, Math.floor(v + PAST) + 1) : Math.min(lastV, Math.ceil(v - PAST) - 1)
      let next = end
      if (du !== 0 && nextU >= 0 && nextU <= lastU) next = Math.min(next, (nextU - u0) / du)
      if (dv !== 0 && nextV >= 0 && nextV <= lastV) next = Math.min(next, (nextV - v0) / dv)
      if (du + dv !== 0 && u > -PAST && u < lastU + PAST && v > -PAST && v < lastV + PAST) {
        const diagonal = du + dv > 0 ? Math.floor(u + v + PAST) + 1 : Math.ceil(u + v - PAST) - 1
        next = Math.min(next, (diagonal - u0 - v0) / (du + dv))
      }
      // Rounding on a very long ray must not stall the walk.
      next = Math.max(next, t + 1e-12)
      this.u = u0 + du * next
      this.v = v0 + dv * next
      this.sample()
      const then = y0 + dy * next - this.height
      if (then < 0) {
        ray.t = above > 0 ? t + ((next - t) * above) / (above - then) : t
        ray.depth = 0
        this.u = u0 + (du * (t + next)) / 2
        this.v = v0 + (dv * (t + next)) / 2
        this.sample()
        this.writeNormal(ray)
        return true
      }
      t = next
      above = then
    }
    return false
  }

  bound(out: Vector, { position, isTurned }: Pose): void {
    boundEverything(out)
    if (isTurned) return
    out[4] = position[1] + this.peak
    for (let k = 0; k < 3 && !this.extend; k += 2) {
      out[k] = position[k] - this.size[k / 2] / 2
      out[3 + k] = position[k] + this.size[k / 2] / 2
    }
  }

  span(span: Span, { position, isTurned }: Pose): void {
    const { heights, columns, lastU, lastV } = this
    const minU = (span.minX - position[0]) * this.perX + lastU / 2
    const maxU = (span.maxX - position[0]) * this.perX + lastU / 2
    const minV = (span.minZ - position[2]) * this.perZ + lastV / 2
    const maxV = (span.maxZ - position[2]) * this.perZ + lastV / 2
    const isOff = !this.extend && (maxU < 0 || minU > lastU || maxV < 0 || minV > lastV)
    span.bottom = -Infinity
    span.top = isTurned ? Infinity : isOff ? -Infinity : position[1] + this.peak
    const firstColumn = Math.max(0, Math.min(lastU - 1, Math.floor(minU)))
    const lastColumn = Math.max(0, Math.min(lastU - 1, Math.floor(maxU)))
    const firstRow = Math.max(0, Math.min(lastV - 1, Math.floor(minV)))
    const lastRow = Math.max(0, Math.min(lastV - 1, Math.floor(maxV)))
    const cells = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1)
    if (isTurned || isOff || cells > MOST_CELLS_IN_SPAN) return

    let highest = -Infinity
    let steepestU = 0
    let steepestV = 0
    for (let row = firstRow; row <= lastRow; row++) {
      for (let at = row * columns + firstColumn; at <= row * columns + lastColumn; at++) {
        const a = heights[at]
        const b = heights[at + 1]
        const c = heights[at + columns]
        const d = heights[at + columns + 1]
        highest = Math.max(highest, a, b, c, d)
        steepestU = Math.max(steepestU, Math.abs(b - a), Math.abs(d - c))
        steepestV = Math.max(steepestV, Math.abs(c - a), Math.abs(d - b))
      }
    }
    // In a span smaller than a cell, the slope bounds the height more tightly than the corners do.
    this.u = (minU + maxU) / 2
    this.v = (minV + maxV) / 2
    this.sample()
    const rise = (steepestU * (maxU - minU) + steepestV * (maxV - minV)) / 2
    span.top = position[1] + Math.min(highest, this.height + rise)
  }

  triangles(query: TriangleQuery, pose: Pose): void {
    const { heights, columns, lastU, lastV, perX, perZ } = this
    const { box, quad, detail } = query
    const { matrix, position } = pose
    // The query's box in cells.
    let minU = lastU / 2
    let maxU = minU
    let minV = lastV / 2
    let maxV = minV
    for (let k = 0; k < 3; k++) {
      const low = Math.max(-LARGEST, box[k]) - position[k]
      const high = Math.min(LARGEST, box[3 + k]) - position[k]
      const alongU = matrix[3 * k] * perX
      const alongV = matrix[3 * k + 2] * perZ
      minU += Math.min(low * alongU, high * alongU)
      maxU += Math.max(low * alongU, high * alongU)
      minV += Math.min(low * alongV, high * alongV)
      maxV += Math.max(low * alongV, high * alongV)
    }
    // Strides start from the field's corner, so that neighbouring queries agree.
    const strideU = Math.max(1, Math.min(lastU, Math.floor(detail * perX)))
    const strideV = Math.max(1, Math.min(lastV, Math.floor(detail * perZ)))
    const cellsU = Math.ceil(lastU / strideU)
    const cellsV = Math.ceil(lastV / strideV)
    // An extended field has one more cell on each side, which reaches to the edge of the box.
    const rim = this.extend ? 1 : 0
    const firstU = Math.max(-rim, Math.min(cellsU - 1, Math.ceil(minU / strideU) - 1))
    const firstV = Math.max(-rim, Math.min(cellsV - 1, Math.ceil(minV / strideV) - 1))
    const endU =
      maxU > lastU ? cellsU + rim : Math.min(cellsU, Math.max(0, Math.floor(maxU / strideU) + 1))
    const endV =
      maxV > lastV ? cellsV + rim : Math.min(cellsV, Math.max(0, Math.floor(maxV / strideV) + 1))
    for (let j = firstV; j < endV; j++) {
      for (let i = firstU; i < endU; i++) {
        for (let corner = 0; corner < 4; corner++) {
          const lineU = corner < 2 ? i : i + 1
          const lineV = corner === 1 || corner === 2 ? j + 1 : j
          const column = Math.max(0, Math.min(lastU, lineU * strideU))
          const row = Math.max(0, Math.min(lastV, lineV * strideV))
          const u = lineU < 0 ? minU : lineU > cellsU ? maxU : column
          const v = lineV < 0 ? minV : lineV > cellsV ? maxV : row
          quad[3 * corner] = (u - lastU / 2) / perX
          quad[3 * corner + 1] = heights[row * columns + column]
          quad[3 * corner + 2] = (v - lastV / 2) / perZ
        }
        query.addQuad(pose)
      }
    }
  }

  private sample(): void {
    const { heights, columns, lastU, lastV } = this
    const u = Math.max(0, Math.min(lastU, this.u))
    const v = Math.max(0, Math.min(lastV, this.v))
    const column = Math.min(lastU - 1, Math.floor(u))
    const row = Math.min(lastV - 1, Math.floor(v))
    const at = row * columns + column
    const east = heights[at + 1]
    const south = heights[at + columns]
    const isNear = u - column + (v - row) <= 1
    const slopeU = isNear ? east - heights[at] : heights[at + columns + 1] - south
    const slopeV = isNear ? south - heights[at] : heights[at + columns + 1] - east
    this.height = east + slopeU * (u - column - 1) + slopeV * (v - row)
    this.slopeU = u === this.u ? slopeU : 0
    this.slopeV = v === this.v ? slopeV : 0
  }

  private writeNormal({ normal }: Ray): void {
    normal[0] = -this.slopeU * this.perX
    normal[1] = 1
    normal[2] = -this.slopeV * this.perZ
    normalise(normal)
  }
}
