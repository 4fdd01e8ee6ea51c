import type { Fall, FallKind } from 'mizzle/weather'
import type { Draw } from '../../draw/draw'
import { isOrthographic } from '../../draw/is-orthographic'
import { createUniform } from '../../draw/uniform'
import type { WorldView } from '../../scene/world-view'
import { createDraw, gridIndices, ORDER } from '../drawing-part'
import type { WeatherMaps } from '../maps'
import { wrap } from '../wrap'
import { dot, type Focus, smoothstep, unproject } from './focus'
import { FADING_SHARE, FAR_FRAGMENT, OVERVIEW_VERTEX, SPEED_STEPS } from './shader'

/** Each level of detail has a cube this many times as wide as the last one's. */
const LEVEL_RATIO = Math.SQRT2
/** Levels after which their seeds repeat. */
const LEVEL_SEEDS = 16
/** The slab's depth, over the picture's diagonal. With this, the most of a cube is in the slab. */
const SLAB_DEPTH = Math.SQRT1_2
/** The most of the way back to a perspective camera that the slab reaches. */
const DEEPEST_SLAB = 0.6
/** A cube holds up to this many times the specks of a far layer, as most are out of the picture. */
const CUBE_SPECKS = 3
/** Metres across the picture up to which the fall has its true speed. */
const TRUE_SPEED_SPAN = 12
/** In a wider picture the speed grows as this power of the span, or nothing would be seen to move. */
const SPEED_POWER = 0.8
/** Sines of the pitch over which the fall is sheared, and the most metres aside for each one down. */
const STEEP = [0.8, 1] as const
const MAX_SHEAR = 0.6

/** `width` and `length` are shares of the picture's span, and `shown` of a far layer's specks. */
const LOOKS = {
  rain: { width: 0.0011, length: 0.036, shown: 0.3, isWater: true, flutter: 0 },
  drizzle: { width: 0.0009, length: 0.011, shown: 0.3, isWater: true, flutter: 0 },
  snow: { width: 0.0034, length: 0.001, shown: 0.25, isWater: false, flutter: 0.006 },
  hail: { width: 0.0022, length: 0.006, shown: 0.1, isWater: false, flutter: 0 },
} satisfies Record<FallKind, unknown>

/**
 * Precipitation for an orthographic or distant camera: a slab of specks that fills the picture, just
 * short of the scene. It is cut from a cube that repeats through the world, so it holds still as the
 * camera pans or turns. Two sizes of cube are in use at a time, and a zoom fades from one to the next.
 */
export class Overview {
  /** Two for each kind. */
  readonly draws: Draw[]
  /** Made for the first camera that needs them. */
  #indices: Uint32Array | undefined
  readonly #corner = new Float64Array(3)
  #isFlat = false
  /** The mean of the picture's width and height, in metres, half-way through the slab. */
  #span = 0
  /** The picture's area in m², or its solid angle. */
  #area = 0
  /** The cosine of the angle from the middle of the picture to its farthest corner. */
  #cosine = 1
  /** Metres: the slab's depth, and the side of the least cube that holds it at any angle. */
  #depth = 0
  #side = 0
  #shear = 0

  constructor(
    maps: WeatherMaps,
    private readonly kinds: readonly FallKind[],
    private readonly specks: number,
    private readonly focus: Focus,
  ) {
    this.draws = Array.from({ length: 2 * kinds.length }, () =>
      createDraw(maps, {
        vertex: OVERVIEW_VERTEX,
        fragment: FAR_FRAGMENT,
        uniforms: { uLayer: createUniform('vec4', 8) },
        indices: new Uint32Array(0),
        order: ORDER.far,
      }),
    )
  }

  /** Pushes the draws for a camera that the focus has been found for. `weight` is from 0 to 1. */
  collect(
    falls: Readonly<Record<FallKind, Fall>>,
    view: WorldView,
    weight: number,
    draws: Draw[],
  ): void {
    this.#measure(view)
    const exact = Math.log(this.#side) / Math.log(LEVEL_RATIO)
    if (!Number.isFinite(exact)) return
    const least = Math.ceil(exact)
    const most = CUBE_SPECKS * this.specks
    this.#indices ??= gridIndices(2, most)
    for (let index = 0; index < this.draws.length; index++) {
      const kind = this.kinds[index >> 1]
      const fall = falls[kind]
      const level = least + (index & 1)
      const share = 1 - Math.abs(level - exact - 1)
      const side = LEVEL_RATIO ** level
      const perShown = side ** 3 / this.#volumeOf(this.#depthIn(side))
      const full = Math.min(this.specks * LOOKS[kind].shown * perShown, most)
      const count = full * fall.strength * weight * share
      if (!(count >= 1)) continue
      const draw = this.draws[index]
      const out = draw.uniforms.uLayer.value
      this.#writeCube(out, fall, view, side)
      this.#writeLook(out, fall, kind, side)
      out[7] = count
      out[16] = (index >> 1) * LEVEL_SEEDS + wrap(level, LEVEL_SEEDS)
      draw.indices = this.#indices
      draw.indexCount = 6 * Math.min(Math.ceil(count * (1 + FADING_SHARE / 2)), most)
      draw.distance = this.focus.distance
      draws.push(draw)
    }
  }

  #measure(view: WorldView): void {
    const { distance, direction } = this.focus
    const lens = view.projection
    this.#isFlat = isOrthographic(view)
    // With perspective, these are at a depth of one metre.
    const halfWidth = Math.abs((lens[15] - lens[11]) / lens[0])
    const halfHeight = Math.abs((lens[15] - lens[11]) / lens[5])
    let radius = Math.sqrt(halfWidth ** 2 + halfHeight ** 2)
    this.#span = halfWidth + halfHeight
    this.#area = 4 * halfWidth * halfHeight
    this.#depth = 2 * radius * SLAB_DEPTH
    this.#cosine = 1
    let axial = this.#depth / 2
    if (!this.#isFlat) {
      // The slab is then part of a shell round the camera.
      const cosine = this.#cornerCosine(view)
      radius = distance * Math.sqrt(1 - cosine ** 2)
      this.#cosine = cosine
      this.#depth = Math.min(2 * radius * SLAB_DEPTH, DEEPEST_SLAB * distance)
      this.#span *= distance - this.#depth / 2
      const sines = this.#area / 4 / Math.sqrt((1 + halfWidth ** 2) * (1 + halfHeight ** 2))
      this.#area = 4 * Math.asin(sines)
      axial = (this.#depth / 2) * cosine
    }
    // Seen from straight above, rain would be dots, so it is sheared down the picture.
    this.#shear = MAX_SHEAR * smoothstep(STEEP, -direction[1]) * this.#cosine ** 2
    const sheared = radius + 0.3 * this.#shear * this.#depth
    this.#side = 2 * Math.sqrt(sheared ** 2 + axial ** 2)
  }

  #cornerCosine(view: WorldView): number {
    const corner = this.#corner
    let least = 1
    for (let i = 0; i < 4; i++) {
      unproject(view, i & 1 ? 1 : -1, i & 2 ? 1 : -1, 1, corner)
      least = Math.min(least, dot(corner, this.focus.direction) / Math.sqrt(dot(corner, corner)))
    }
    return least
  }

  /** The slab's depth in a cube. It grows with the cube, so that a zoom alone changes no speck. */
  #depthIn(side: number): number {
    const depth = (this.#depth * side) / this.#side
    return this.#isFlat ? depth : Math.min(depth, DEEPEST_SLAB * this.focus.distance)
  }

  #volumeOf(depth: number): number {
    const { distance } = this.focus
    return this.#area * (this.#isFlat ? depth : (distance ** 3 - (distance - depth) ** 3) / 3)
  }

  /** Scroll and place are taken modulo the cube in doubles, so distance and time lose nothing. */
  #writeCube(out: Float32Array, fall: Fall, { unshifted, lag }: WorldView, side: number): void {
    const { start, direction, normal, distance, near, far } = this.focus
    const depth = this.#depthIn(side)
    const speedUp = Math.max(side / (2 * TRUE_SPEED_SPAN), 1) ** SPEED_POWER
    for (let axis = 0; axis < 3; axis++) {
      const centre = start[axis] + direction[axis] * (distance - depth / 2) * this.#cosine
      out[axis] = wrap(
        ((fall.offset[axis] - fall.velocity[axis] * lag) * speedUp) / side,
        SPEED_STEPS,
      )
      out[4 + axis] = wrap((unshifted[axis] + centre) / side, 1)
      out[20 + axis] = centre
      out[24 + axis] = normal[axis]
    }
    out[3] = side
    out[23] = this.#shear
    out[27] = dot(normal, start) + dot(normal, direction) * distance
    out[28] = distance
    out[29] = depth
    out[30] = near
    out[31] = far
  }

  #writeLook(out: Float32Array, fall: Fall, kind: FallKind, side: number): void {
    const look = LOOKS[kind]
    const { velocity } = fall
    const seconds = fall.streaks
      ? (look.length * this.#span) / Math.sqrt(dot(velocity, velocity))
      : 0
    for (let axis = 0; axis < 3; axis++) out[8 + axis] = velocity[axis] * seconds
    out[11] = look.width * this.#span * fall.size
    out.set(fall.colour, 12)
    out[17] = this.focus.start[1] + this.focus.direction[1] * this.focus.distance
    out[18] = look.isWater ? 1 : 0
    out[19] = (look.flutter * side) / 2
  }
}
