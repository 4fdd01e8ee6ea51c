import type { Pose } from '../../base/maths/pose'
import { copyList, type Vector, vector } from '../../base/maths/vector'
import type { Vec3 } from '../../base/schema/fields'
import type { Ray, Surface } from '../surface'
import type { TriangleQuery } from '../triangle-query'
import { type Bvh, COUNT, LINK, NODE_WORDS } from './bvh'
import type { Geometry } from './geometry'
import type { MeshStore } from './mesh-store'

/** Metres added round each node, which cover the tolerances of the triangle test. */
const MARGIN = 1e-7
/** Stands for 1 ÷ 0 in the slab test, where infinity would give NaN. */
const NEVER = 1e200
/** A turned mesh is bounded by its nodes at this depth, which fit far better than the root. */
const BOUNDING_DEPTH = 4

/** One placement of a geometry. It has two sides and no inside. */
export class MeshSurface implements Surface {
  private readonly scale = vector()
  /** A mirroring scale turns the winding round, so the second and third corners change places. */
  private readonly mirror: number

  constructor(
    private readonly store: MeshStore,
    private readonly geometry: Geometry,
    scale: Vec3,
  ) {
    copyList(this.scale, scale)
    this.mirror = scale[0] * scale[1] * scale[2] < 0 ? 1 : 0
  }

  release(): void {
    this.store.release(this.geometry)
  }

  /** Nodes are tested in the geometry's own units, and triangles in metres, where a sphere is round. */
  hit(ray: Ray, { matrix }: Pose): boolean {
    const { scale } = this
    const { sweep, stack } = this.store
    const bvh = this.geometry.tree()
    const { boxes, links, anchor, rounding } = bvh
    const { from, to } = ray
    const { travel, up } = sweep
    travel[0] = to[0] - from[0]
    travel[1] = to[1] - from[1]
    travel[2] = to[2] - from[2]
    up[0] = matrix[3]
    up[1] = matrix[4]
    up[2] = matrix[5]
    const perX = Math.abs(travel[0]) > 1 / NEVER ? scale[0] / travel[0] : NEVER
    const perY = Math.abs(travel[1]) > 1 / NEVER ? scale[1] / travel[1] : NEVER
    const perZ = Math.abs(travel[2]) > 1 / NEVER ? scale[2] / travel[2] : NEVER
    // 3 where the ray runs backwards along an axis, and so enters a box by its greatest side.
    const backX = perX < 0 ? 3 : 0
    const backY = perY < 0 ? 3 : 0
    const backZ = perZ < 0 ? 3 : 0
    const backwards = (backX & 1) | (backY & 2) | ((backZ & 1) << 2)
    sweep.radius = Math.max(ray.radius, ray.meshRadius)
    const reach = sweep.radius + MARGIN
    const padX = (reach / Math.abs(scale[0]) + rounding) * (backX ? -1 : 1)
    const padY = (reach / Math.abs(scale[1]) + rounding) * (backY ? -1 : 1)
    const padZ = (reach / Math.abs(scale[2]) + rounding) * (backZ ? -1 : 1)
    const x = from[0] / scale[0] - anchor[0]
    const y = from[1] / scale[1] - anchor[1]
    const z = from[2] / scale[2] - anchor[2]
    if (!Number.isFinite(x + y + z + travel[0] + travel[1] + travel[2])) return false
    const nearX = x + padX
    const nearY = y + padY
    const nearZ = z + padZ
    const farX = x - padX
    const farY = y - padY
    const farZ = z - padZ
    let limit = ray.limit
    ray.t = limit
    ray.depth = -1
    stack[0] = 0
    let nodes = 0
    for (let pending = 1; pending > 0; ) {
      for (let node = stack[--pending]; ; ) {
        nodes++
        const leavesX = (boxes[node + 3 - backX] - farX) * perX
        const entersX = (boxes[node + backX] - nearX) * perX
        if (leavesX < 0 || entersX > limit) break
        const leavesZ = (boxes[node + 5 - backZ] - farZ) * perZ
        const entersZ = (boxes[node + 2 + backZ] - nearZ) * perZ
        if (leavesZ < 0 || entersZ > limit || entersZ > leavesX || entersX > leavesZ) break
        const leavesY = (boxes[node + 4 - backY] - farY) * perY
        const entersY = (boxes[node + 1 + backY] - nearY) * perY
        if (leavesY < 0 || entersY > limit || entersY > leavesX || entersY > leavesZ) break
        if (entersX > leavesY || entersZ > leavesY) break
        const count = links[node + COUNT]
        const link = links[node + LINK]
        if (count > 0) {
          this.testLeaf(ray, bvh, link, link + count)
          if (ray.stopsAtAnyHit && ray.depth >= 0) pending = 0
          limit = ray.t
          break
        }
        const secondIsNearer = (backwards >> (-1 - count)) & 1
        stack[pending++] = secondIsNearer ? node + NODE_WORDS : link
        node = secondIsNearer ? link : node + NODE_WORDS
      }
    }
    this.geometry.debt += nodes
    return ray.depth >= 0
  }

  private testLeaf(ray: Ray, bvh: Bvh, start: number, end: number): void {
    const { scale, mirror } = this
    const { sweep } = this.store
    const { vertices, indices, order } = bvh
    this.geometry.debt += end - start
    const { corners } = sweep
    const { from } = ray
    for (let i = start; i < end; i++) {
      const first = order[i]
      const a = 3 * indices[first]
      const b = 3 * indices[first + 1 + mirror]
      const c = 3 * indices[first + 2 - mirror]
      corners[0] = vertices[a] * scale[0] - from[0]
      corners[1] = vertices[a + 1] * scale[1] - from[1]
      corners[2] = vertices[a + 2] * scale[2] - from[2]
      corners[3] = vertices[b] * scale[0] - from[0]
      corners[4] = vertices[b + 1] * scale[1] - from[1]
      corners[5] = vertices[b + 2] * scale[2] - from[2]
      corners[6] = vertices[c] * scale[0] - from[0]
      corners[7] = vertices[c + 1] * scale[1] - from[1]
      corners[8] = vertices[c + 2] * scale[2] - from[2]
      sweep.test(ray)
    }
  }

  bound(out: Vector, pose: Pose): void {
    const { bounds } = this.geometry.bvh
    if (pose.isTurned) {
      out.fill(Infinity, 0, 3).fill(-Infinity, 3)
      this.growToHold(out, pose, 0, BOUNDING_DEPTH)
      return
    }
    for (let k = 0; k < 3; k++) {
      const a = bounds[k] * this.scale[k]
      const b = bounds[3 + k] * this.scale[k]
      out[k] = pose.position[k] + Math.min(a, b)
      out[3 + k] = pose.position[k] + Math.max(a, b)
    }
  }

  private growToHold(out: Vector, pose: Pose, node: number, depth: number): void {
    const { links } = this.geometry.bvh
    if (depth > 0 && links[node + COUNT] < 0) {
      this.growToHold(out, pose, node + NODE_WORDS, depth - 1)
      this.growToHold(out, pose, links[node + LINK], depth - 1)
      return
    }
    const box = this.boundNode(this.geometry.bvh, pose, node)
    for (let k = 0; k < 3; k++) {
      out[k] = Math.min(out[k], box[k])
      out[3 + k] = Math.max(out[3 + k], box[3 + k])
    }
  }

  /** A node's bounds in the world, valid until the next call. */
  private boundNode(bvh: Bvh, { matrix: m, position }: Pose, node: number): Vector {
    const { scale } = this
    const { box } = this.store
    const { boxes, anchor, rounding } = bvh
    const x = ((boxes[node] + boxes[node + 3]) / 2 + anchor[0]) * scale[0]
    const y = ((boxes[node + 1] + boxes[node + 4]) / 2 + anchor[1]) * scale[1]
    const z = ((boxes[node + 2] + boxes[node + 5]) / 2 + anchor[2]) * scale[2]
    const halfX = ((boxes[node + 3] - boxes[node]) / 2 + rounding) * scale[0]
    const halfY = ((boxes[node + 4] - boxes[node + 1]) / 2 + rounding) * scale[1]
    const halfZ = ((boxes[node + 5] - boxes[node + 2]) / 2 + rounding) * scale[2]
    for (let k = 0; k < 3; k++) {
      const a = m[3 * k]
      const b = m[3 * k + 1]
      const c = m[3 * k + 2]
      const middle = position[k] + a * x + b * y + c * z
      const half = Math.abs(a * halfX) + Math.abs(b * halfY) + Math.abs(c * halfZ)
      box[k] = middle - half
      box[3 + k] = middle + half
    }
    return box
  }

  triangles(query: TriangleQuery, pose: Pose): void {
    this.visitNode(query, this.geometry.tree(), pose, 0)
  }

  private visitNode(query: TriangleQuery, bvh: Bvh, pose: Pose, node: number): void {
    const box = this.boundNode(bvh, pose, node)
    if (!query.touches(box)) return
    const { detail } = query
    const { links } = bvh
    const count = links[node + COUNT]
    const link = links[node + LINK]
    if (box[3] - box[0] < detail && box[4] - box[1] < detail && box[5] - box[2] < detail) {
      query.addMerged(box)
    } else if (count > 0) {
      this.visitLeaf(query, bvh, pose, link, link + count)
    } else {
      this.visitNode(query, bvh, pose, node + NODE_WORDS)
      this.visitNode(query, bvh, pose, link)
    }
  }

  private visitLeaf(query: TriangleQuery, bvh: Bvh, pose: Pose, start: number, end: number): void {
    const { scale, mirror } = this
    const { vertices, indices, order } = bvh
    this.geometry.debt += end - start
    const { corners } = query
    for (let i = start; i < end; i++) {
      const first = order[i]
      const a = 3 * indices[first]
      const b = 3 * indices[first + 1 + mirror]
      const c = 3 * indices[first + 2 - mirror]
      for (let k = 0; k < 3; k++) {
        corners[k] = vertices[a + k] * scale[k]
        corners[3 + k] = vertices[b + k] * scale[k]
        corners[6 + k] = vertices[c + k] * scale[k]
      }
      query.addLocal(pose)
    }
  }
}
