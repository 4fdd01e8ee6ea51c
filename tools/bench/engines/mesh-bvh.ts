import { BufferAttribute, BufferGeometry } from 'three'
import { MeshBVH } from 'three-mesh-bvh'
import { towns } from '../town.ts'
import type { Task } from '../types.ts'

/** Builds the town's tree with the default options. */
export function create(): Task {
  const [{ positions, indices }] = towns.merged()
  return {
    time() {
      const geometry = new BufferGeometry()
      geometry.setAttribute('position', new BufferAttribute(positions, 3))
      // The build sorts the indices in place.
      geometry.setIndex(new BufferAttribute(indices.slice(), 1))
      const start = performance.now()
      new MeshBVH(geometry)
      return performance.now() - start
    },
  }
}
