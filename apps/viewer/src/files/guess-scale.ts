import { type Mesh, type Object3D, Vector3 } from 'three'

/** A model that is shorter than this many units is taken to be a miniature. */
const SMALLEST = 4
/** One in centimetres is longer than this, or thicker than this along every axis. */
const CENTIMETRES = { length: 5000, thickness: 250 }
/** A large landscape in metres is told from it by having details smaller than this. */
const COARSEST_DETAIL = 4
/** One triangle in this many is measured. */
const SAMPLING = 16

/** The median length of a triangle's edge. */
function typicalEdge(root: Object3D): number {
  const lengths: number[] = []
  const ends = [new Vector3(), new Vector3()]
  root.traverse((object) => {
    const { isMesh, geometry, matrixWorld } = object as Mesh
    const position = isMesh ? geometry.attributes.position : undefined
    if (!position) return
    const { index } = geometry
    for (let i = 0; i + 1 < (index ?? position).count; i += 3 * SAMPLING) {
      for (const [k, end] of ends.entries())
        end.fromBufferAttribute(position, index?.getX(i + k) ?? i + k).applyMatrix4(matrixWorld)
      lengths.push(ends[0].distanceTo(ends[1]))
    }
  })
  return Float32Array.from(lengths).sort()[lengths.length >> 1]
}

/** Guesses the metres in a model's unit, as a power of ten. `size` is that of its bounding box. */
export function guessScale(root: Object3D, { x, y, z }: Vector3): number {
  const length = Math.max(x, y, z)
  if (length < SMALLEST) return 10 ** Math.min(Math.ceil(Math.log10(SMALLEST / length)), 4)
  const isLarge = length > CENTIMETRES.length || Math.min(x, y, z) > CENTIMETRES.thickness
  if (!(isLarge && typicalEdge(root) > COARSEST_DETAIL)) return 1
  return length > 100 * CENTIMETRES.length ? 0.001 : 0.01
}
