import { queryViewers, type RayHit, raycast } from 'mizzle'
import type { Solids } from 'mizzle/weather'
import { isOrthographic } from '../../draw/is-orthographic'
import type { WorldView } from '../../scene/world-view'

/** Metres above the scene over which a perspective camera comes to count as distant. */
const ALTITUDE = [12, 35] as const
/** Sines of its pitch over which it does so too. One that looks at the horizon is in the fall. */
const LOOKING_DOWN = [0.03, 0.14] as const
/** Sines of the pitch over which the scene is taken as level ground, and not as facing the camera. */
const SEEN_FROM_ABOVE = [0.08, 0.34] as const
/** Metres from the camera beyond which a viewer in the picture marks what is being looked at. */
const VIEWER_APART = 5
/** Metres. It stands in for a far plane that is at infinity. */
const FARTHEST = 20_000
/** Metres to the scene for a perspective camera that sees no collider. */
const GUESSED_DISTANCE = 100
/** The rays that find the scene form a grid of 3 × 3, this far apart in clip space. */
const RAY_SPACING = 0.6

/** From 0 to 1, smoothly, as `value` crosses a range. */
export function smoothstep(range: readonly [number, number], value: number): number {
  const share = Math.min(Math.max((value - range[0]) / (range[1] - range[0]), 0), 1)
  return share * share * (3 - 2 * share)
}

/** What a camera is looking at, taken as a plane, and whether it looks on from a distance. */
export class Focus {
  /** 1 for an orthographic camera or one high above the scene, and 0 for one down in it. */
  distant = 0
  /** Metres from the camera to the nearest viewer. */
  viewerDistance = 0
  /** The plane's unit normal. */
  readonly normal = new Float64Array(3)
  /** The ray through the middle of the picture: its start, from the camera, and its unit direction. */
  readonly start = new Float64Array(3)
  readonly direction = new Float64Array(3)
  /** Metres along that ray to the plane. */
  distance = 0
  /** Depths of the near and far planes, in metres. */
  near = 0
  far = 0
  /** From the camera to the viewer that is nearest the middle of the picture. */
  readonly #toViewer = new Float64Array(3)
  readonly #from = new Float64Array(3)
  readonly #to = new Float64Array(3)
  readonly #distances = new Float64Array(9)
  readonly #hit: RayHit = {
    distance: 0,
    point: new Float64Array(3),
    normal: new Float64Array(3),
    collider: 0,
  }

  find(view: WorldView, solids: Solids): void {
    const { direction } = this
    const isFlat = isOrthographic(view)
    this.#readProjection(view)
    const seesViewer = this.#findViewers(view)
    this.distant = isFlat ? 1 : smoothstep(LOOKING_DOWN, -direction[1])
    // A camera with no picture yet has NaN in its projection.
    if (!Number.isFinite(this.near + this.far + dot(direction, this.start))) this.distant = 0
    if (this.distant === 0) return
    this.#tiltPlane()
    const isMarked = this.viewerDistance > VIEWER_APART && seesViewer
    this.distance = isMarked ? this.#distanceThrough(this.#toViewer) : this.#castRays(view, solids)
    if (Number.isNaN(this.distance)) {
      const pictureHeight = 2 / Math.abs(view.projection[5])
      this.distance = Math.max(this.near, 0) + (isFlat ? pictureHeight : GUESSED_DISTANCE)
    }
    if (!isFlat) this.distant *= smoothstep(ALTITUDE, -direction[1] * this.distance)
  }

  #readProjection(view: WorldView): void {
    const { start, direction } = this
    const projection = view.projection
    this.near = (projection[14] + projection[15]) / (projection[10] + projection[11])
    const far = (projection[14] - projection[15]) / (projection[10] - projection[11])
    this.far = far > this.near ? Math.min(far, Math.max(this.near, 0) + FARTHEST) : FARTHEST
    unproject(view, 0, 0, 0, start)
    unproject(view, 0, 0, 1, direction)
    for (let axis = 0; axis < 3; axis++) direction[axis] -= start[axis]
    normalise(direction)
  }

  /** Sets `viewerDistance` and `#toViewer`, and says whether any viewer is in the picture. */
  #findViewers(view: WorldView): boolean {
    const viewers = queryViewers(view.world)
    const relative = this.#to
    let leastOffCentre = 1
    this.viewerDistance = Infinity
    for (let i = 0; i < viewers.length; i++) {
      const { position } = viewers[i]
      for (let axis = 0; axis < 3; axis++) relative[axis] = position[axis] - view.position[axis]
      this.viewerDistance = Math.min(this.viewerDistance, Math.sqrt(dot(relative, relative)))
      const offCentre = offCentreOf(view, relative)
      if (!(offCentre < leastOffCentre)) continue
      leastOffCentre = offCentre
      this.#toViewer.set(relative)
    }
    return leastOffCentre < 1
  }

  #tiltPlane(): void {
    const { normal, direction } = this
    const level = smoothstep(SEEN_FROM_ABOVE, -direction[1])
    for (let axis = 0; axis < 3; axis++) normal[axis] = -direction[axis] * (1 - level)
    normal[1] += level
    normalise(normal)
  }

  /** The value that `distance` would have if the plane passed through a camera-relative point. */
  #distanceThrough(point: Float64Array): number {
    const { normal } = this
    return (dot(normal, point) - dot(normal, this.start)) / dot(normal, this.direction)
  }

  /**
   * Returns the median distance of a grid of rays, which stays steady as roofs pass through the
   * picture. It is NaN if nothing is hit.
   */
  #castRays(view: WorldView, solids: Solids): number {
    const { world, position } = view
    const from = this.#from
    const to = this.#to
    const hit = this.#hit
    const distances = this.#distances.fill(Infinity)
    let count = 0
    for (let ray = 0; ray < distances.length; ray++) {
      const x = ((ray % 3) - 1) * RAY_SPACING
      const y = (Math.floor(ray / 3) - 1) * RAY_SPACING
      unproject(view, x, y, this.near, from)
      unproject(view, x, y, this.far, to)
      for (let axis = 0; axis < 3; axis++) {
        from[axis] += position[axis]
        to[axis] += position[axis]
      }
      if (!Number.isFinite(dot(from, to)) || !raycast(world, from, to, hit, solids.has)) continue
      // It started inside a solid.
      if (hit.distance === 0) continue
      for (let axis = 0; axis < 3; axis++) to[axis] = hit.point[axis] - position[axis]
      distances[count++] = this.#distanceThrough(to)
    }
    return count > 0 ? distances.sort()[count >> 1] : Number.NaN
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

function normalise(vector: Float64Array): void {
  const length = Math.sqrt(dot(vector, vector))
  for (let axis = 0; axis < 3; axis++) vector[axis] /= length
}

/** Sets `out` to the point, from the camera, that is `depth` metres deep at x and y in clip space. */
export function unproject(
  { view, projection: lens }: WorldView,
  x: number,
  y: number,
  depth: number,
  out: Float64Array,
): void {
  const w = lens[15] - lens[11] * depth
  const right = (x * w + lens[8] * depth - lens[12]) / lens[0]
  const up = (y * w + lens[9] * depth - lens[13]) / lens[5]
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = view[4 * axis] * right + view[4 * axis + 1] * up - view[4 * axis + 2] * depth
  }
}

/** 0 for a point in the middle of the picture, 1 at its edge, and infinite for one that is clipped. */
function offCentreOf({ view, projection: lens }: WorldView, point: Float64Array): number {
  const x = view[0] * point[0] + view[4] * point[1] + view[8] * point[2]
  const y = view[1] * point[0] + view[5] * point[1] + view[9] * point[2]
  const z = view[2] * point[0] + view[6] * point[1] + view[10] * point[2]
  const w = lens[11] * z + lens[15]
  if (!(Math.abs(lens[10] * z + lens[14]) < w)) return Infinity
  const right = Math.abs(lens[0] * x + lens[8] * z + lens[12])
  const up = Math.abs(lens[5] * y + lens[9] * z + lens[13])
  return Math.max(right, up) / w
}
