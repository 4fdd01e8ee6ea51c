// A town of 1,000,000 triangles: hilly ground, houses with tiled roofs and eaves, and leafy trees.
import type { Vector } from './types.ts'

interface Model {
  positions: number[]
  indices: number[]
}

interface Placement {
  model: Model
  center: Vector
  yaw: number
}

type SheetPoint = (u: number, v: number, column: number, row: number) => Vector

/** Metres. The car drives round a circle of this radius, along a street that is left clear. */
export const CIRCLE = 100
export const hills = (x: number, z: number) => 3 * Math.sin(x / 40) * Math.cos(z / 55)
export const TOWN_SIZE = 512

const TRIANGLES = 1_000_000
const TILES_A_SIDE = 8
const TILE_SIZE = TOWN_SIZE / TILES_A_SIDE
const PLOT_SIZE = 16
const STREET_HALF_WIDTH = 8
const GROUND_CELLS = 32
const LEAVES = 150

const emptyMesh = (): Model => ({ positions: [], indices: [] })

/** Adds a grid of quads, whose corners `place` gives for u and v from 0 to 1. */
function addSheet({ positions, indices }: Model, columns: number, rows: number, place: SheetPoint) {
  const first = positions.length / 3
  for (let v = 0; v <= rows; v++) {
    for (let u = 0; u <= columns; u++) {
      positions.push(...place(u / columns, v / rows, u, v))
      const at = first + v * (columns + 1) + u
      const next = at + columns + 1
      if (u < columns && v < rows) indices.push(at, next, at + 1, at + 1, next, next + 1)
    }
  }
}

function house() {
  const mesh = emptyMesh()
  for (const side of [-1, 1]) {
    const inset = (u: number, v: number) => side * (u % 2 && v % 2 ? 3.8 : 4)
    const gable = (u: number) => 7 + 3 * (1 - Math.abs(2 * u - 1))
    addSheet(mesh, 8, 4, (u, v, i, j) => [8 * u - 4, 7 * v - 1, inset(i, j)])
    addSheet(mesh, 8, 4, (u, v, i, j) => [inset(i, j), gable(u) * v - 1, 8 * u - 4])
    addSheet(mesh, 14, 8, (u, v, i) => [9 * u - 4.5, 9 - 3.4 * v + 0.08 * (i % 2), side * 4.5 * v])
  }
  return mesh
}

function tree(leaves = LEAVES) {
  const mesh = emptyMesh()
  const round = (u: number, radius: number) =>
    [Math.cos, Math.sin].map((wave) => radius * wave(2 * Math.PI * u))
  addSheet(mesh, 5, 1, (u, v) => [round(u, 0.2)[0], 4 * v - 0.5, round(u, 0.2)[1]])
  for (let leaf = 0; leaf < leaves; leaf++) {
    const height = (2 * (leaf + 0.5)) / leaves - 1
    const [x, z] = round(0.618034 * leaf, 2 * Math.sqrt(1 - height * height))
    const [dx, dz] = round(0.414214 * leaf, 0.5)
    const y = 4.5 + 2 * height
    mesh.indices.push(...[0, 1, 2].map((corner) => mesh.positions.length / 3 + corner))
    mesh.positions.push(x, y, z, x + dx, y + 0.2, z + dz, x - dz, y - 0.2, z + dx)
  }
  return mesh
}

const MODELS = { house: house(), tree: tree() }

/** A tile's ground, and then a house and a tree for each of its plots that is off the street. */
function placementsOf(index: number) {
  const [left, back] = [index % TILES_A_SIDE, Math.floor(index / TILES_A_SIDE)].map(
    (tile) => tile * TILE_SIZE - TOWN_SIZE / 2,
  )
  const ground = emptyMesh()
  addSheet(ground, GROUND_CELLS, GROUND_CELLS, (u, v) => {
    const [x, z] = [left + u * TILE_SIZE, back + v * TILE_SIZE]
    return [x, hills(x, z), z]
  })
  const placements: Placement[] = [{ model: ground, center: [0, 0, 0], yaw: 0 }]
  const place = (model: Model, x: number, z: number, yaw: number) => {
    if (Math.abs(Math.hypot(x, z) - CIRCLE) > STREET_HALF_WIDTH)
      placements.push({ model, center: [x, hills(x, z), z], yaw })
  }
  for (let z = back + PLOT_SIZE / 2; z < back + TILE_SIZE; z += PLOT_SIZE) {
    for (let x = left + PLOT_SIZE / 2; x < left + TILE_SIZE; x += PLOT_SIZE) {
      place(MODELS.house, x, z, (Math.atan2(x, z) * 180) / Math.PI)
      place(MODELS.tree, x + 7, z + 7, x * z)
    }
  }
  return placements
}

/** The placements of each tile. The last of all is a far tree whose leaves make up the exact count. */
function allPlacements() {
  const tiles = Array.from({ length: TILES_A_SIDE ** 2 }, (_, index) => placementsOf(index))
  const count = tiles.flat().reduce((sum, { model }) => sum + model.indices.length / 3, 0)
  const leaves = TRIANGLES - count - tree(0).indices.length / 3
  if (leaves < 0) throw new Error(`The town has ${-leaves} triangles too many.`)
  tiles[tiles.length - 1].push({ model: tree(leaves), center: [250, hills(250, 250), 250], yaw: 0 })
  return tiles
}

function toCollider({ positions, indices }: Model) {
  return {
    type: 'mesh' as const,
    positions: Float32Array.from(positions),
    indices: Uint32Array.from(indices),
  }
}

function merge(placements: Placement[]) {
  const { positions, indices } = emptyMesh()
  for (const { model, center, yaw } of placements) {
    const [sin, cos] = [Math.sin, Math.cos].map((wave) => wave((yaw * Math.PI) / 180))
    for (const index of model.indices) indices.push(index + positions.length / 3)
    for (let i = 0; i < model.positions.length; i += 3) {
      const [x, y, z] = model.positions.slice(i, i + 3)
      positions.push(center[0] + cos * x + sin * z, center[1] + y, center[2] + cos * z - sin * x)
    }
  }
  return toCollider({ positions, indices })
}

/** The same town as a list of colliders, in each of the ways that a game may have it. */
export const towns = {
  merged: () => [merge(allPlacements().flat())],
  tiles: () => allPlacements().map(merge),
  instances() {
    const colliders = new Map<Model, ReturnType<typeof toCollider>>()
    return allPlacements()
      .flat()
      .map(({ model, center, yaw }) => {
        const collider = colliders.get(model) ?? toCollider(model)
        colliders.set(model, collider)
        return { ...collider, center, rotation: [0, yaw, 0] satisfies Vector }
      })
  },
}

/** The index of the tile that a place is on. */
export function tileAt([x, , z]: Float64Array) {
  const tile = (metres: number) => Math.floor((metres + TOWN_SIZE / 2) / TILE_SIZE)
  return tile(z) * TILES_A_SIDE + tile(x)
}
