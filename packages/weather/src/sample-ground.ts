import type { World } from 'bitecs'
import { checkNumber, checkOut, type Point, readPoint } from './arguments'
import { type Grid, ROOFED, TOP_Y } from './ground/grid'
import { PATCH } from './ground/patch'
import { RUT_DEPTH } from './ground/tracks'
import { type GroundSample, setGrip } from './laws/grip'
import type { MapLayer } from './scene'
import { stateOf, type WeatherState } from './state'
import { dropToGround } from './terrain/terrain'

/** Metres below a collider's top from which a point is under it. It allows for a sloping top. */
const UNDER_A_TOP = 0.5

function emptySample(): GroundSample {
  return { wetness: 0, waterDepth: 0, snowDepth: 0, iceDepth: 0, grip: 0 }
}

function isOnGrid({ minX, minZ, cellX, cellZ, columns, rows }: Grid, point: Float64Array): boolean {
  const u = (point[0] - minX) / cellX + 0.5
  const v = (point[2] - minZ) / cellZ + 0.5
  return u >= 0 && u <= columns && v >= 0 && v <= rows
}

function interpolate(grid: Grid, { data }: MapLayer, point: Float64Array, out: GroundSample): void {
  const { columns, rows } = grid
  const u = Math.min(Math.max((point[0] - grid.minX) / grid.cellX, 0), columns - 1)
  const v = Math.min(Math.max((point[2] - grid.minZ) / grid.cellZ, 0), rows - 1)
  const column = Math.min(u | 0, columns - 2)
  const row = Math.min(v | 0, rows - 2)
  out.wetness = out.waterDepth = out.snowDepth = out.iceDepth = 0
  for (let corner = 0; corner < 4; corner++) {
    const i = column + (corner & 1)
    const j = row + (corner >> 1)
    const weight = (1 - Math.abs(u - i)) * (1 - Math.abs(v - j))
    const at = (j * columns + i) * PATCH
    out.wetness += data[at] * weight
    out.waterDepth += data[at + 1] * weight
    out.snowDepth += data[at + 2] * weight
    out.iceDepth += data[at + 3] * weight
  }
  out.wetness = Math.min(out.wetness, 1)
}

/** Samples at the probe's point. Off the grid, ground is open ground thinned by its cover. */
function sample(state: WeatherState, layer: MapLayer, out: GroundSample): GroundSample {
  checkOut(out)
  const { probe, ground } = state
  const { grid, tracks } = ground
  if (isOnGrid(grid, probe.point)) {
    interpolate(grid, layer, probe.point, out)
  } else {
    probe.slant.set(state.precipitation.slant)
    const exposure = probe.measure('fixed')
    out.wetness = grid.open[0] * exposure
    out.waterDepth = grid.open[1] * exposure
    out.snowDepth = grid.open[2] * exposure
    out.iceDepth = grid.open[3] * exposure
  }
  setGrip(out)
  out.grip *= state.blend.weather.gripScale
  if (out.snowDepth > 0) out.snowDepth *= 1 - RUT_DEPTH * tracks.pressedAt(probe.point)
  return out
}

function locate({ probe, stage }: WeatherState, x: number, z: number): void {
  checkNumber('x', x)
  checkNumber('z', z)
  probe.point[0] = x
  probe.point[2] = z
  dropToGround(stage.terrain, probe.point)
}

/** What lies on the ground at x and z, in metres. Pass `out` to allocate nothing. */
export function sampleGround(
  world: World,
  x: number,
  z: number,
  out: GroundSample = emptySample(),
): GroundSample {
  const state = stateOf(world)
  locate(state, x, z)
  return sample(state, state.ground.grid.surface, out)
}

/** What lies on the surface under a point: the top of a bridge or a roof, or else the ground. */
export function sampleSurface(
  world: World,
  point: Point,
  out: GroundSample = emptySample(),
): GroundSample {
  const state = stateOf(world)
  const { grid } = state.ground
  const place = state.probe.point
  readPoint(point, place)
  const cover = grid.cover.data
  const column = Math.floor((place[0] - grid.minX) / grid.cellX)
  const row = Math.floor((place[2] - grid.minZ) / grid.cellZ)
  let isOnTop = false
  for (let j = Math.max(row, 0); j <= Math.min(row + 1, grid.rows - 1); j++) {
    for (let i = Math.max(column, 0); i <= Math.min(column + 1, grid.columns - 1); i++) {
      const at = (j * grid.columns + i) * PATCH
      isOnTop ||= cover[at + ROOFED] === 1 && place[1] >= cover[at + TOP_Y] - UNDER_A_TOP
    }
  }
  return sample(state, isOnTop ? grid.tops : grid.surface, out)
}

/** The y of the terrain at x and z, in metres. */
export function sampleHeight(world: World, x: number, z: number): number {
  const state = stateOf(world)
  locate(state, x, z)
  return state.probe.point[1]
}
