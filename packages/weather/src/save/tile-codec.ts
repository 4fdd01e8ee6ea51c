import { PATCH_LAYERS, PATCH_STRIDE } from '../ground/patch'
import { CELLS, MAX_STOREYS, NONE, type Storeys } from '../ground/surfaces'
import type { TileMap } from '../ground/tile-map'
import type { ByteReader, ByteWriter } from './byte-stream'
import { checkLimit } from './container'
import type { SavedTile } from './saved-history'
import { forcingOf, type LevelSummary, type SavedLevel } from './saved-level'

// The tiles of a level are stored one kind of number after another, and most numbers as the
// difference from a neighbour's, which is what compresses best:
// 1. For each place in the windows: whether it has a tile, and if so what it is owed and its storeys.
// 2. The height of each surface that is not on the base.
// 3. For each layer in use, the depth on each surface.

const NO_TILE = 0
const WITH_BASE = 1
const WITHOUT_BASE = 2

/** The most surfaces in a level of a save. */
const MAX_SURFACES = 2 ** 22
/** Heights only tell the storeys apart. */
const STEPS_PER_METRE = 16
const HIGHEST_STEP = 2 ** 40

// A depth is stored as its logarithm, so that a film of water is kept as well as a deep pack.
/** Metres. Less than this is stored as none. */
const LEAST_DEPTH = 2 ** -30
/** A depth is then off by at most 0.14%. */
const CODES_PER_DOUBLING = 256
const HIGHEST_CODE = 80 * CODES_PER_DOUBLING

function encodeDepth(metres: number): number {
  if (!(metres >= LEAST_DEPTH)) return 0
  return Math.min(
    1 + Math.round(Math.log2(metres / LEAST_DEPTH) * CODES_PER_DOUBLING),
    HIGHEST_CODE,
  )
}

function decodeDepth(code: number): number {
  return code === 0 ? 0 : LEAST_DEPTH * 2 ** ((code - 1) / CODES_PER_DOUBLING)
}

type Window = Pick<TileMap, 'across' | 'down'>

/** Each place in the windows once, by its key. */
function listPlaces({ windows }: LevelSummary, { across, down }: Window): Map<string, number[]> {
  const places = new Map<string, number[]>()
  for (const { west, north } of windows) {
    for (let i = 0; i < across * down; i++) {
      const place = [west + (i % across), north + Math.floor(i / across)]
      places.set(place.join(), place)
    }
  }
  return places
}

/**
 * Visits a tile's surfaces a storey at a time, since neighbours on one storey are alike: the ground
 * of each cell, then the highest of its other surfaces, and so on down.
 */
function forEachSurface(
  { first, ground, y }: Storeys,
  visit: (surface: number, isGround: boolean) => void,
): void {
  for (let storey = 0, left = y.length; left > 0; storey++) {
    for (let cell = 0; cell < CELLS; cell++) {
      if (storey >= first[cell + 1] - first[cell]) continue
      const above = first[cell] + storey - 1
      const hasGround = ground[cell] !== NONE
      if (storey === 0 && hasGround) visit(ground[cell], true)
      else visit(above < ground[cell] ? above : above + 1, false)
      left--
    }
  }
}

/** Visits the surfaces that have a height of their own. */
function forEachRaised(
  tiles: readonly SavedTile[],
  visit: (y: Float32Array, surface: number) => void,
): void {
  for (const { storeys } of tiles) {
    forEachSurface(storeys, (surface, isGround) => {
      if (!(isGround && storeys.hasBase)) visit(storeys.y, surface)
    })
  }
}

/** Visits one layer of every patch. */
function forEachDepth(
  tiles: readonly SavedTile[],
  layer: LevelSummary['layers'][number],
  visit: (store: Float64Array, at: number) => void,
): void {
  const offset = PATCH_LAYERS.indexOf(layer)
  for (const { storeys } of tiles) {
    forEachSurface(storeys, (surface) => visit(storeys.store, surface * PATCH_STRIDE + offset))
  }
}

/** `originY` is added to the heights. */
export function writeTiles(
  out: ByteWriter,
  { summary, tiles }: SavedLevel,
  window: Window,
  originY: number,
): void {
  checkLimit(
    'save.surfaces',
    tiles.reduce((count, { storeys }) => count + storeys.y.length, 0),
    MAX_SURFACES,
  )
  const byPlace = new Map(tiles.map((tile) => [`${tile.x},${tile.z}`, tile]))
  const owed = new Map([...new Set(tiles.map((tile) => tile.owed))].map((each, i) => [each, i]))
  for (const key of listPlaces(summary, window).keys()) {
    const tile = byPlace.get(key)
    out.integer(!tile ? NO_TILE : tile.storeys.hasBase ? WITH_BASE : WITHOUT_BASE)
    if (!tile) continue
    out.integer(owed.get(tile.owed) as number)
    const { first, ground } = tile.storeys
    for (let cell = 0; cell < CELLS; cell++) {
      out.integer(first[cell + 1] - first[cell])
      out.integer(ground[cell] === NONE ? NONE : ground[cell] - first[cell])
    }
  }
  let last = 0
  const writeChange = (value: number): void => {
    out.integer(value - last)
    last = value
  }
  forEachRaised(tiles, (y, surface) =>
    writeChange(Math.round((y[surface] + originY) * STEPS_PER_METRE)),
  )
  for (const layer of summary.layers) {
    last = 0
    forEachDepth(tiles, layer, (store, at) => writeChange(encodeDepth(store[at])))
  }
}

function readStoreys(input: ByteReader, hasBase: boolean): Storeys {
  const first = new Uint16Array(CELLS + 1)
  const ground = new Int16Array(CELLS)
  for (let cell = 0; cell < CELLS; cell++) {
    const count = input.integer('save.tile.storeys', 0, MAX_STOREYS)
    const storey = input.integer('save.tile.ground', NONE, count - 1)
    first[cell + 1] = first[cell] + count
    ground[cell] = storey === NONE ? NONE : first[cell] + storey
  }
  const count = first[CELLS]
  // The base has no height of its own, so that no structure is taken for it.
  const y = new Float32Array(count).fill(Number.NaN)
  return { hasBase, first, ground, y, store: new Float64Array(count * PATCH_STRIDE) }
}

/** `originY` is taken from the heights. */
export function readTiles(
  input: ByteReader,
  summary: LevelSummary,
  window: Window,
  originY: number,
): SavedTile[] {
  const forcings = summary.owed.map(forcingOf)
  const tiles: SavedTile[] = []
  let surfaces = 0
  for (const [x, z] of listPlaces(summary, window).values()) {
    const kind = input.integer('save.tile.kind', NO_TILE, WITHOUT_BASE)
    if (kind === NO_TILE) continue
    const owed = forcings[input.integer('save.tile.owed', 0, forcings.length - 1)]
    const storeys = readStoreys(input, kind === WITH_BASE)
    surfaces += storeys.y.length
    checkLimit('save.surfaces', surfaces, MAX_SURFACES)
    tiles.push({ x, z, storeys, owed })
  }
  let last = 0
  forEachRaised(tiles, (y, surface) => {
    last = input.integer('save.tile.height', -HIGHEST_STEP, HIGHEST_STEP, last)
    y[surface] = last / STEPS_PER_METRE - originY
  })
  for (const layer of summary.layers) {
    // Open level ground comes back exactly.
    const open = summary.open[layer] ?? 0
    const openCode = encodeDepth(open)
    const field = `save.tile.${layer}`
    last = 0
    forEachDepth(tiles, layer, (store, at) => {
      last = input.integer(field, 0, HIGHEST_CODE, last)
      store[at] = last === openCode && last > 0 ? open : decodeDepth(last)
    })
  }
  return tiles
}
