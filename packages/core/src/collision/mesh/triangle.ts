import { normalise, vector } from '../../base/maths/vector'
import type { Ray } from '../surface'

/** Triangles are wider by this share, so that rounding opens no crack between neighbours. */
const OVERLAP = 1e-7
/** Metres. A point this near a triangle's plane counts as being on its upper side. */
const ON_PLANE = 1e-9
/** A triangle whose sharpest angle has a squared sine below this has no plane to speak of. */
const DEGENERATE = 1e-22

/**
 * Sweeps a point or a sphere against one two-sided triangle after another. A hit is written to the
 * ray only if it comes before `ray.t`.
 */
export class TriangleSweep {
  /** The triangle's corners, measured from the start of the ray. */
  readonly corners = vector(9)
  readonly travel = vector()
  /** The world's up in the ray's frame. */
  readonly up = vector()
  radius = 0.5

  test(ray: Ray): void {
    const { corners: p, travel, up, radius } = this
    const ux = p[3] - p[0]
    const uy = p[4] - p[1]
    const uz = p[5] - p[2]
    const vx = p[6] - p[0]
    const vy = p[7] - p[1]
    const vz = p[8] - p[2]
    const nx = uy * vz - uz * vy
    const ny = uz * vx - ux * vz
    const nz = ux * vy - uy * vx
    const squared = nx * nx + ny * ny + nz * nz
    // Most segments stay well to one side of the plane, which needs no square root to see.
    const start = p[0] * nx + p[1] * ny + p[2] * nz
    const end = start - (travel[0] * nx + travel[1] * ny + travel[2] * nz)
    const clear = (radius + 2 * ON_PLANE) * (radius + 2 * ON_PLANE) * squared
    if (+(start * end > 0) & +(start * start > clear) & +(end * end > clear)) return
    if (!(squared > DEGENERATE * (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz))) {
      if (radius > 0) this.testRim(ray)
      return
    }
    // Turned so that the start is in front, `before` and `after` are distances from the plane.
    let scale = 1 / Math.sqrt(squared)
    if (nx * up[0] + ny * up[1] + nz * up[2] < 0) scale = -scale
    let before = -start * scale
    let slack = ON_PLANE
    if (before < -ON_PLANE) {
      before = -before
      scale = -scale
      slack = -ON_PLANE
    }
    const closing = -(travel[0] * nx + travel[1] * ny + travel[2] * nz) * scale
    if (before + slack >= radius && before + slack - closing >= radius) return
    if (before < radius) ray.isCramped = true
    const t = before > radius ? Math.min(1, (before - radius) / closing) : 0
    if (t > ray.t) return

    const x = travel[0] * t - p[0]
    const y = travel[1] * t - p[1]
    const z = travel[2] * t - p[2]
    const b = (y * vz - z * vy) * nx + (z * vx - x * vz) * ny + (x * vy - y * vx) * nz
    const c = (uy * z - uz * y) * nx + (uz * x - ux * z) * ny + (ux * y - uy * x) * nz
    const least = -OVERLAP * squared
    if (b < least || c < least || squared - b - c < least) {
      if (radius > 0) this.testRim(ray)
      return
    }
    const depth = radius > 0 ? Math.max(0, radius - before) : 0
    // A sphere that is deep in the face is pushed out even if it comes no nearer, unless it leaves anyway.
    const isStuck = 2 * depth > radius && depth + closing > 0
    if (!(closing > 0 || isStuck) || (t === ray.t && depth <= ray.depth)) return
    ray.t = t
    ray.depth = depth
    ray.normal[0] = nx * scale
    ray.normal[1] = ny * scale
    ray.normal[2] = nz * scale
  }

  /** A sphere that misses the face may still meet an edge or a corner. */
  private testRim(ray: Ray): void {
    for (let at = 0; at < 9; at += 3) {
      this.testEdge(ray, at, (at + 3) % 9)
      this.testEdge(ray, at, at)
    }
  }

  /** Tests the cylinder round the edge between two corners, or the sphere round one given twice. */
  private testEdge(ray: Ray, a: number, b: number): void {
    const { corners: p, travel } = this
    const ex = p[b] - p[a]
    const ey = p[b + 1] - p[a + 1]
    const ez = p[b + 2] - p[a + 2]
    const length = ex * ex + ey * ey + ez * ez
    const perLength = length > 0 ? 1 / length : 0
    // Shares of the edge; and then the start and the travel with their parts along it taken out.
    const startAlong = -(p[a] * ex + p[a + 1] * ey + p[a + 2] * ez) * perLength
    const travelAlong = (travel[0] * ex + travel[1] * ey + travel[2] * ez) * perLength
    const x = -p[a] - ex * startAlong
    const y = -p[a + 1] - ey * startAlong
    const z = -p[a + 2] - ez * startAlong
    const dx = travel[0] - ex * travelAlong
    const dy = travel[1] - ey * travelAlong
    const dz = travel[2] - ez * travelAlong
    const closing = -(x * dx + y * dy + z * dz)
    if (!(closing > 0)) return
    const distance = x * x + y * y + z * z
    const outside = distance - this.radius * this.radius
    const discriminant = closing * closing - (dx * dx + dy * dy + dz * dz) * outside
    if (!(discriminant > 0)) return
    const t = outside > 0 ? outside / (Math.sqrt(discriminant) + closing) : 0
    const along = startAlong + travelAlong * t
    if (t > ray.t || along < 0 || along > 1) return
    const depth = outside > 0 ? 0 : this.radius - Math.sqrt(distance)
    if (t === ray.t && depth <= ray.depth) return
    const { normal } = ray
    ray.t = t
    ray.depth = depth
    normal[0] = x + dx * t
    normal[1] = y + dy * t
    normal[2] = z + dz * t
    normalise(normal)
  }
}
