import type { World } from 'bitecs'
import { vec3 } from 'gl-matrix'
import { type ColliderInfo, queryColliders } from 'mizzle'
import type { WeatherScene } from 'mizzle/weather'
import { DataTexture } from '../draw/data-texture'
import type { Draw, View } from '../draw/draw'
import { weatherChunk } from './chunk'
import type { WeatherMaps } from './maps'
import { createDraw, gridIndices, ORDER, type Part } from './part'
import { upwardFaces } from './roof-faces'
import { ROOF_SNOW_FRAGMENT } from './surface-shader'

/** Snow is drawn on this many faces, the nearest to the viewer. */
const MOST_FACES = 256
/** Vertices along the side of a slab. Three at each end round its edge. */
const SIDE = 12
/** Metres that the viewer moves before the nearest faces are chosen again. */
const SURVEY_DISTANCE = 16
/** As for the weather's cover, a collider that has moved in more frames is a vehicle. */
const MOVES_OF_A_BUILDING = 3

const VERTEX = /* glsl */ `${weatherChunk}
// A line for each face: its middle, and the way to two of its sides.
uniform sampler2D uFaces;
out vec3 vPlace;
out vec3 vRelative;
out vec3 vNormal;
out float vDepth;

// A face well below the top of its cell is under another roof, and shares the ground's snow.
float depthOn(vec3 place, vec3 up) {
  float cell = 1.0 / (weatherGrid.x * float(textureSize(weatherCoverMap, 0).x));
  float margin = 0.1 + cell * length(up.xz) / up.y;
  vec4 cover = weatherCover(place.xz);
  if (cover.w > 0.0 && place.y < cover.y - margin) return weatherGround(place.xz).z;
  return weatherRead(weatherTopMap, place.xz, weatherOpen).z;
}

void main() {
  int face = gl_VertexID / ${SIDE * SIDE};
  vec3 middle = texelFetch(uFaces, ivec2(0, face), 0).xyz;
  vec3 across = texelFetch(uFaces, ivec2(1, face), 0).xyz;
  vec3 along = texelFetch(uFaces, ivec2(2, face), 0).xyz;
  vec2 radii = vec2(length(across), length(along));
  across /= radii.x;
  along /= radii.y;
  vec3 up = cross(along, across);

  vec2 point = vec2(gl_VertexID % ${SIDE}, gl_VertexID / ${SIDE} % ${SIDE}) - ${(SIDE - 1) / 2};
  vec2 flatPart = clamp(point / ${(SIDE - 7) / 2}, -1.0, 1.0);
  vec2 turn = max(abs(point) - ${(SIDE - 7) / 2}, 0.0) * ${(Math.PI / 6).toFixed(5)};
  // The map's cells straddle the edge, so the depth is read from a little way inside.
  vec2 inside = flatPart * max(radii - 0.3, 0.0);
  vDepth = depthOn(middle + across * inside.x + along * inside.y, up);
  vec2 rounding = min(vec2(vDepth), 0.5 * radii);
  vec2 outwards = sign(point) * sin(turn);
  vec2 offset = flatPart * (radii - 0.75 * rounding) + outwards * rounding;
  float height = cos(turn.x) * cos(turn.y);

  vPlace = middle + across * offset.x + along * offset.y;
  vNormal = across * outwards.x + along * outwards.y + up * (height + 0.05);
  float depth = vDepth * (0.85 + 0.3 * weatherNoise(vPlace.xz * 0.625));
  vRelative = vPlace - weatherEye + vec3(0.0, depth * height, 0.0);
  // Drawn a little nearer, so that a dusting does not fight with the roof for depth.
  gl_Position = mizzleClip(vRelative * 0.998);
}
`

/** A slab of snow with rounded edges on each upward face of the fixed box colliders. */
export class RoofSnow implements Part {
  readonly draws: [Draw]
  readonly #data = new Float32Array(MOST_FACES * 3 * 4)
  readonly #texture = new DataTexture({
    format: 'rgba32f',
    width: 3,
    height: MOST_FACES,
    data: this.#data,
  })
  /** What the faces were chosen from. */
  readonly #surveyed = { list: [] as readonly ColliderInfo[], moves: 0, x: 0, z: 0, originSum: 0 }

  constructor(
    private readonly world: World,
    private readonly maps: WeatherMaps,
  ) {
    this.draws = [
      createDraw(maps, {
        vertex: VERTEX,
        fragment: ROOF_SNOW_FRAGMENT,
        textures: { uFaces: this.#texture },
        indices: gridIndices(SIDE, MOST_FACES),
        indexCount: 0,
        depthWrite: true,
        cullBackFaces: true,
        order: ORDER.snow - 1,
      }),
    ]
  }

  update(scene: WeatherScene, viewer: ArrayLike<number>): void {
    if (!this.maps.hasSnow) return
    const last = this.#surveyed
    const list = queryColliders(this.world)
    let moves = 0
    for (const collider of list) moves += Math.min(collider.moves, MOVES_OF_A_BUILDING + 1)
    const originSum = this.maps.origin[0] + 0.5 * this.maps.origin[2]
    const isNear = Math.abs(viewer[0] - last.x) + Math.abs(viewer[2] - last.z) < SURVEY_DISTANCE
    if (list === last.list && moves === last.moves && originSum === last.originSum && isNear) return
    Object.assign(last, { list, moves, originSum, x: viewer[0], z: viewer[2] })
    this.#survey(
      list.filter(({ entity, moves }) => entity !== scene.shelter && moves <= MOVES_OF_A_BUILDING),
      [viewer[0], viewer[1], viewer[2]],
    )
  }

  collect(_scene: WeatherScene, _view: View, draws: Draw[]): void {
    if (this.maps.hasSnow && this.draws[0].indexCount > 0) draws.push(this.draws[0])
  }

  #survey(fixed: readonly ColliderInfo[], viewer: vec3): void {
    const faces = fixed
      .flatMap((collider) => upwardFaces(this.world, collider))
      .sort((a, b) => vec3.distance(a.middle, viewer) - vec3.distance(b.middle, viewer))
      .slice(0, MOST_FACES)
    for (const [i, { middle, across, along }] of faces.entries()) {
      this.#data.set(vec3.subtract(middle, middle, this.maps.origin), i * 12)
      this.#data.set(across, i * 12 + 4)
      this.#data.set(along, i * 12 + 8)
    }
    this.#texture.markDirty()
    const [draw] = this.draws
    draw.indexCount = (draw.indices.length / MOST_FACES) * faces.length
  }
}
