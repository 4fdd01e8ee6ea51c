import { raycast } from 'mizzle'
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  MathUtils,
  Mesh,
  MeshBasicMaterial,
  Raycaster,
  Vector3,
} from 'three'

/** Numbers from `low` to `high`, the same for the same seed. */
export function randomFrom(seed: number) {
  let state = seed | 0
  const between = (low: number, high: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    return low + (high - low) * ((state >>> 0) / 2 ** 32)
  }
  const point = (reach: number) => [0, 1, 2].map(() => between(-reach, reach))
  return { between, point }
}

/** A mesh collider with the triangles of a three.js geometry. */
export function colliderOf(geometry: BufferGeometry, more = {}) {
  const positions = geometry.getAttribute('position').array
  return { type: 'mesh', positions, indices: geometry.index?.array, ...more }
}

/** Two triangles for each list of four corners. */
export function quads(...list: number[][][]) {
  return { type: 'mesh', positions: list.flatMap(([a, b, c, d]) => [a, b, c, a, c, d].flat()) }
}

/** Triangles of all sizes in no order. Some are doubled, and some have no area. */
export function soup(seed: number, count: number, reach = 5): Float32Array {
  const { between, point } = randomFrom(seed)
  const triangles = []
  while (triangles.length < count) {
    const centre = point(reach)
    const size = reach * 10 ** between(-2, 0)
    const [a, b, c] = [0, 1, 2].map(() => point(size).map((offset, k) => centre[k] + offset))
    triangles.push([a, b, c])
    if (triangles.length % 9 === 8) triangles.push([c, b, a], [a, a, b], [a, a, a])
  }
  return Float32Array.from(triangles.flat(2))
}

/** The same placement as three.js sees it. */
export function meshOf({
  positions,
  indices,
  center = [0, 0, 0],
  rotation = [0, 0, 0],
  scale = 1,
}) {
  const geometry = new BufferGeometry()
  geometry.setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
  if (indices) geometry.setIndex(Array.from(indices))
  const mesh = new Mesh(geometry, new MeshBasicMaterial({ side: DoubleSide }))
  mesh.position.fromArray(center)
  mesh.rotation.set(...rotation.map(MathUtils.degToRad), 'YXZ')
  mesh.scale.fromArray(typeof scale === 'number' ? [scale, scale, scale] : scale)
  mesh.updateMatrixWorld()
  return mesh
}

/** The first hit of a segment, by three.js. */
export function threeHit(meshes: Mesh[], from: number[], to: number[]) {
  const start = new Vector3(...from)
  const travel = new Vector3(...to).sub(start)
  const caster = new Raycaster(start, travel.clone().normalize(), 0, travel.length())
  return caster.intersectObjects(meshes)[0]
}

export function hitOf(world, from, to, filter = undefined) {
  const hit = { distance: 0, point: [], normal: [], collider: 0 }
  return raycast(world, from, to, hit, filter) ? hit : undefined
}
