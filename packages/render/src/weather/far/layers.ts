import type { Fall, FallKind, WeatherScene } from 'mizzle/weather'
import type { Draw } from '../../draw/draw'
import { isOrthographic } from '../../draw/is-orthographic'
import { createUniform } from '../../draw/uniform'
import type { WorldView } from '../../scene/world-view'
import { createDraw, type DrawingPart, gridIndices, ORDER } from '../drawing-part'
import type { WeatherMaps } from '../maps'
import { wrap } from '../wrap'
import { Focus, smoothstep } from './focus'
import { Overview } from './overview'
import { BOX, FAR_FRAGMENT, FAR_VERTEX, SPEED_STEPS } from './shader'

/** Metres out to which each layer shows. The first three stand in where there are no particles. */
const RADII = [5, 13, 30, 80, 200]
/** Metres from the camera at which the nearest layer is full. */
const NEAREST = 1.5
/** Optical depth beyond which a layer would not be seen. */
const HIDDEN = 3

/** `width` is in radii of the layer, `share` of the specks, and `flutter` in metres. */
const LOOKS = {
  rain: { width: 0.0007, share: 1, isWater: true, flutter: 0 },
  drizzle: { width: 0.0005, share: 1, isWater: true, flutter: 0 },
  snow: { width: 0.0016, share: 1, isWater: false, flutter: 0.15 },
  hail: { width: 0.001, share: 0.4, isWater: false, flutter: 0 },
} satisfies Record<FallKind, unknown>
const KINDS = Object.keys(LOOKS) as FallKind[]

/** Metres from the viewer over which a distant camera gives up the layers round it for the overview. */
const AWAY = [15, 40] as const
/** The tangent of half the field of view at which the layers alone fill the picture. */
const WIDE_LENS = Math.tan(Math.PI / 6)

/**
 * Precipitation beyond the simulated particles: nested boxes of stateless GPU particles, called
 * specks, that scroll through the world.
 */
export class FarLayers implements DrawingPart {
  readonly draws: Draw[]
  readonly #focus = new Focus()
  readonly #overview: Overview

  /** `specks` is the most that one layer holds. */
  constructor(
    maps: WeatherMaps,
    private readonly specks: number,
  ) {
    const indices = gridIndices(2, specks)
    const layers = KINDS.flatMap(() =>
      RADII.map((radius) =>
        createDraw(maps, {
          vertex: FAR_VERTEX,
          fragment: FAR_FRAGMENT,
          uniforms: { uLayer: createUniform('vec4', 5) },
          indices,
          order: ORDER.far,
          distance: radius,
        }),
      ),
    )
    this.#overview = new Overview(maps, KINDS, specks, this.#focus)
    this.draws = [...layers, ...this.#overview.draws]
  }

  collect(scene: WeatherScene, view: WorldView, draws: Draw[]): void {
    const focus = this.#focus
    if (this.specks === 0 || !isAnyFalling(scene)) return
    focus.find(view, scene.solids)
    const away = isOrthographic(view) ? 1 : smoothstep(AWAY, focus.viewerDistance)
    // A narrow lens sees few of the specks round the camera, and the overview makes up the rest.
    const unseen = 1 - (view.projection[11] / view.projection[5] / WIDE_LENS) ** 2
    const overview = focus.distant * Math.max(away, unseen)
    const layers = 1 - focus.distant * away
    if (overview > 0) this.#overview.collect(scene.falls, view, overview, draws)
    if (layers > 0) this.#collectLayers(scene, view, layers, draws)
    else view.showsDrops = false
  }

  #collectLayers(scene: WeatherScene, view: WorldView, weight: number, draws: Draw[]): void {
    for (let kind = 0; kind < KINDS.length; kind++) {
      const fall = scene.falls[KINDS[kind]]
      const specks = Math.round(this.specks * fall.strength * LOOKS[KINDS[kind]].share)
      // Particles gather round a viewer, so a camera elsewhere is left with fewer of them.
      const reach = fall.reach - this.#focus.viewerDistance
      for (let layer = 0; layer < RADII.length && specks > 0; layer++) {
        const inner = layer === 0 ? NEAREST : RADII[layer - 1]
        if (RADII[layer] * 0.6 <= reach || inner * 0.45 * scene.extinction > HIDDEN) continue
        const draw = this.draws[kind * RADII.length + layer]
        draw.indexCount = specks * 6
        writeLayer(draw.uniforms.uLayer.value, fall, kind, layer, view)
        draw.uniforms.uLayer.value[15] *= weight
        draws.push(draw)
      }
    }
  }
}

function isAnyFalling({ falls }: WeatherScene): boolean {
  for (let kind = 0; kind < KINDS.length; kind++) if (falls[KINDS[kind]].strength > 0) return true
  return false
}

/** Scroll and camera are taken modulo the box in doubles, so distance and time lose nothing. */
function writeLayer(
  out: Float32Array,
  fall: Fall,
  kind: number,
  layer: number,
  { unshifted, lag }: WorldView,
): void {
  const look = LOOKS[KINDS[kind]]
  const radius = RADII[layer]
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = wrap(
      (fall.offset[axis] - fall.velocity[axis] * lag) / (BOX[axis] * radius),
      SPEED_STEPS,
    )
    out[4 + axis] = wrap(unshifted[axis] / (BOX[axis] * radius), 1)
    out[8 + axis] = fall.velocity[axis]
  }
  out[3] = radius
  out[7] = layer === 0 ? NEAREST : RADII[layer - 1]
  out[11] = look.width * radius * fall.size
  out.set(fall.colour, 12)
  out[16] = kind * RADII.length + layer
  out[17] = fall.streaks ? 1 : 0
  out[18] = look.isWater ? 1 : 0
  out[19] = look.flutter
}
