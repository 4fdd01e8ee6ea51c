// Meshes made in code, as the arguments of `addCollider`.

/** An open sheet of `cells` × `cells` quads, `side` metres across, at heights `height(x, z)`. */
export function sheet(side, height = (_x, _z) => 0, cells = 1, center = [0, 0, 0]) {
  const positions = []
  const indices = []
  for (let j = 0; j <= cells; j++) {
    for (let i = 0; i <= cells; i++) {
      const [x, z] = [(i / cells - 0.5) * side, (j / cells - 0.5) * side]
      const at = j * (cells + 1) + i
      positions.push(x, height(x, z), z)
      if (i < cells && j < cells) {
        indices.push(at, at + cells + 1, at + 1, at + 1, at + cells + 1, at + cells + 2)
      }
    }
  }
  return { type: 'mesh', positions, indices, center }
}

/** A level square at the height `y`. */
export const deck = (side, y, x = 0, z = 0) => sheet(side, () => 0, 1, [x, y, z])

/** A closed box, wound anticlockwise seen from outside. */
export function slab(size, center) {
  const positions = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
    size.map((side, axis) => (((corner >> axis) & 1) - 0.5) * side),
  )
  const faces = [
    [2, 6, 7, 3],
    [0, 1, 5, 4],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
    [0, 2, 3, 1],
    [4, 5, 7, 6],
  ]
  const indices = faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d])
  return { type: 'mesh', positions, indices, center }
}

/** The same mesh, wound the other way. */
export const insideOut = (mesh) => ({ ...mesh, indices: mesh.indices.toReversed() })

/** Several meshes as one. */
export function merged(meshes) {
  const positions = []
  const indices = []
  for (const mesh of meshes) {
    const first = positions.length / 3
    for (const index of mesh.indices) indices.push(first + index)
    for (const [i, value] of mesh.positions.entries()) positions.push(value + mesh.center[i % 3])
  }
  return { type: 'mesh', positions, indices, center: [0, 0, 0] }
}
