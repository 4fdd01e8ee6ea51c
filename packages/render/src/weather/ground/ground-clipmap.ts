import type { World } from 'bitecs'
import type { GroundMap, WeatherScene } from 'mizzle/weather'
import type { Draw, View } from '../../draw/draw'
import { createUniform, vec4Uniform } from '../../draw/uniform'
import { createDraw, type DrawingPart, gridIndices, ORDER } from '../drawing-part'
import { DEPTH_BIAS_CHUNK, GROUND_SNOW_FRAGMENT, TERRAIN_FRAGMENT } from '../glsl/surface-shader'
import { weatherChunk } from '../glsl/weather-chunk'
import type { WeatherMaps } from '../maps'
import type { DryGround } from '../options'
import { OriginWatcher } from '../origin-watcher'
import { wrap } from '../wrap'
import { ClipmapLevel, HALF, SIDE } from './clipmap-level'

/** Metres across the finest cell, which is that of the track map. */
const FINEST_CELL = 0.125
/** Each level is twice as coarse as the last, so these reach 2 km. */
const LEVELS = 10
/** The hole that is left for the finer level wherever that lies, in cells from the middle. */
const HOLE = [1 - HALF / 2, HALF / 2]
const GAMMA = 2.2

const VERTEX = /* glsl */ `${weatherChunk}${DEPTH_BIAS_CHUNK}
uniform sampler2D uHeights;
// 0: the middle's place, the cell, and 1 if this lies over a game's ground. 1: the texel of the
// middle, and the viewer in cells from it. 2: the finer level's middle in cells, and 1 if there is one.
uniform vec4 uLevel[3];
out vec3 vPlace;
out vec3 vRelative;
out vec3 vNormal;

vec4 heightAt(ivec2 point) {
  return texelFetch(uHeights, (point + ivec2(uLevel[1].xy) + ${SIDE}) % ${SIDE}, 0);
}

void main() {
  ivec2 point = ivec2(gl_VertexID % ${SIDE}, gl_VertexID / ${SIDE}) - ${HALF};
  if (uLevel[2].z > 0.0 && clamp(point, ${HOLE[0]}, ${HOLE[1]}) == point) {
    // The rim of the hole moves out to meet the finer level.
    ivec2 shift = ivec2(uLevel[2].xy);
    point += ivec2(equal(point, ivec2(${HOLE[1]}))) * shift - ivec2(equal(point, ivec2(${HOLE[0]}))) * (1 - shift);
  }
  // Towards its edge a level turns into the next, so that there is no crack and nothing pops.
  vec2 away = abs(vec2(point) - uLevel[1].zw);
  float coarse = clamp((max(away.x, away.y) - ${HALF / 2 + 3}.0) / ${HALF / 2 - 6}.0, 0.0, 1.0);
  ivec2 even = point & ~1;
  vec4 ground = mix(heightAt(point), heightAt(even), coarse);
  vec2 place = uLevel[0].xy + mix(vec2(point), vec2(even), coarse) * uLevel[0].z;
  float cell = uLevel[0].z * (1.0 + coarse);

  float lying = weatherGround(place).z;
  vec2 drift = vec2(weatherGround(place + vec2(0.25, 0.0)).z, weatherGround(place + vec2(0.0, 0.25)).z) - lying;
  // Only fine cells can hold a rut. Farther off, shading alone shows it.
  float depth = lying * (1.0 - 0.7 * weatherTrack(place) * clamp(2.0 - 4.0 * cell, 0.0, 1.0));
  vPlace = vec3(place.x, ground.x, place.y);
  vNormal = vec3(-ground.y - 4.0 * drift.x, 1.0, -ground.z - 4.0 * drift.y);
  // Coarse cells cut through hilltops, where a game's finer ground would show through the snow.
  vRelative = vPlace - weatherEye + vec3(0.0, depth + 0.25 * ground.w * uLevel[0].w, 0.0);
  gl_Position = clipNearer(vRelative, uLevel[0].w * min(0.001 + 0.002 * cell, 0.03));
}
`

/**
 * Draws the ground, or only the snow on it, as a geometry clipmap: rings of falling detail around
 * the viewer.
 */
export class GroundClipmap implements DrawingPart {
  readonly draws: Draw[]
  readonly #levels: ClipmapLevel[]
  readonly #isSnowOnly: boolean
  readonly #shifts: OriginWatcher
  #map: GroundMap | undefined

  constructor(
    world: World,
    private readonly maps: WeatherMaps,
    dry: DryGround | undefined,
  ) {
    const isInHole = (cell: number): boolean => cell - HALF >= HOLE[0] && cell - HALF < HOLE[1]
    const ring = gridIndices(SIDE, 1, (column, row) => isInHole(column) && isInHole(row))
    const albedo = dry?.colour.slice(0, 3).map((channel) => channel ** GAMMA) ?? []
    const uDry = vec4Uniform([...albedo, dry?.roughness ?? 0])
    this.#isSnowOnly = dry === undefined
    this.#shifts = new OriginWatcher(world)
    this.#levels = Array.from(
      { length: LEVELS },
      (_, i) => new ClipmapLevel(world, FINEST_CELL * 2 ** i, this.#shifts.origin),
    )
    this.draws = this.#levels.map(({ texture }, i) =>
      createDraw(maps, {
        vertex: VERTEX,
        fragment: dry ? TERRAIN_FRAGMENT : GROUND_SNOW_FRAGMENT,
        uniforms: { uLevel: createUniform('vec4', 3), uDry },
        textures: { uHeights: texture },
        indices: i === 0 ? gridIndices(SIDE, 1) : ring,
        depthWrite: true,
        cullBackFaces: true,
        order: (dry ? ORDER.terrain : ORDER.snow) + i,
      }),
    )
  }

  update(scene: WeatherScene, viewer: ArrayLike<number>): void {
    if (!this.#isShown(scene)) return
    const { ground } = scene
    const { origin } = this.maps
    const shift = this.#shifts.origin
    const hasRisen = this.#shifts.takeShift() && this.#shifts.offset[1] !== 0
    for (let i = 0; i < LEVELS; i++) {
      const level = this.#levels[i]
      if (ground !== this.#map || hasRisen) level.invalidate()
      level.follow(viewer, ground.cellX)
      const { column, row, cell } = level
      const values = this.draws[i].uniforms.uLevel.value
      values[0] = column * cell - shift[0] - origin[0]
      values[1] = row * cell - shift[2] - origin[2]
      values[2] = cell
      values[3] = this.#isSnowOnly ? 1 : 0
      values[4] = wrap(column, SIDE)
      values[5] = wrap(row, SIDE)
      values[6] = (viewer[0] + shift[0]) / cell - column
      values[7] = (viewer[2] + shift[2]) / cell - row
      if (i === 0) continue
      values[8] = this.#levels[i - 1].column / 2 - column
      values[9] = this.#levels[i - 1].row / 2 - row
      values[10] = 1
    }
    this.#map = ground
  }

  collect(scene: WeatherScene, _view: View, draws: Draw[]): void {
    if (this.#isShown(scene)) for (const draw of this.draws) draws.push(draw)
  }

  #isShown({ hasGround }: WeatherScene): boolean {
    return hasGround && (!this.#isSnowOnly || this.maps.hasSnow)
  }
}
