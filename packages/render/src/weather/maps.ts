import type { GroundMap, MapLayer, WeatherScene } from 'mizzle/weather'
import { DataTexture, type DataTextureOptions } from '../draw/data-texture'
import { createUniform } from '../draw/uniform'
import { CLOCK_PERIOD } from './chunk'

/** Metres by which the origin moves. Every pattern repeats within this, so none jumps. */
const ORIGIN_STEP = 4096
/** mm/h at which every ripple cell is in use. */
const FULL_RIPPLE_RATE = 12

type MapName = 'weatherGroundMap' | 'weatherTopMap' | 'weatherCoverMap' | 'weatherTrackMap'

/** A texture that reads a layer's own array, and uploads only the rows that have changed. */
class LayerTexture {
  readonly texture: DataTexture
  #seen: number

  constructor(
    private readonly layer: MapLayer<Float32Array | Uint8Array>,
    options: DataTextureOptions,
  ) {
    this.texture = new DataTexture({ ...options, data: layer.data })
    this.#seen = layer.version
  }

  update(): void {
    const { layer, texture } = this
    if (layer.version === this.#seen) return
    for (let row = 0; row < texture.height; row++) {
      if (layer.rowVersions[row] <= this.#seen) continue
      texture.markDirty(row * texture.width, (row + 1) * texture.width)
    }
    this.#seen = layer.version
  }
}

/** The uniforms and textures behind `weatherChunk`. */
export class WeatherMaps {
  readonly uniforms = {
    weatherOrigin: createUniform('vec3'),
    weatherEye: createUniform('vec3'),
    weatherAir: createUniform('vec4'),
    weatherOpen: createUniform('vec4'),
    weatherGrid: createUniform('vec4'),
    weatherTrackWindow: createUniform('vec4'),
  }
  readonly textures = {} as Record<MapName, DataTexture>
  /** `weatherOrigin`, which 32 bits hold exactly. */
  readonly origin = this.uniforms.weatherOrigin.value
  #layers: LayerTexture[] = []
  #ground: GroundMap | undefined

  update(scene: WeatherScene, viewer: ArrayLike<number>): void {
    const { uniforms, origin } = this
    const { ground, tracks, conditions } = scene
    if (ground !== this.#ground) this.#adopt(scene)
    for (const layer of this.#layers) layer.update()

    origin[0] = Math.round(viewer[0] / ORIGIN_STEP) * ORIGIN_STEP
    origin[2] = Math.round(viewer[2] / ORIGIN_STEP) * ORIGIN_STEP
    uniforms.weatherOpen.value.set(ground.open)

    const air = uniforms.weatherAir.value
    air[0] = scene.extinction
    air[1] = scene.time % CLOCK_PERIOD
    const rate = conditions.rain + conditions.drizzle + conditions.hail
    air[2] = Math.min(Math.sqrt(rate / FULL_RIPPLE_RATE), 1)

    const grid = uniforms.weatherGrid.value
    grid[0] = 1 / (ground.columns * ground.cellX)
    grid[1] = 1 / (ground.rows * ground.cellZ)
    grid[2] = ((origin[0] - ground.minX) / ground.cellX + 0.5) / ground.columns
    grid[3] = ((origin[2] - ground.minZ) / ground.cellZ + 0.5) / ground.rows

    const width = tracks.size * tracks.cell
    const window = uniforms.weatherTrackWindow.value
    window[0] = tracks.minX + width / 2 - origin[0]
    window[1] = tracks.minZ + width / 2 - origin[2]
    window[2] = width / 2
    window[3] = 1 / width
  }

  /** Sets `weatherEye` for a camera at this world position. */
  aim(position: ArrayLike<number>): void {
    const eye = this.uniforms.weatherEye.value
    for (let axis = 0; axis < 3; axis++) eye[axis] = position[axis] - this.origin[axis]
  }

  #adopt({ ground, tracks }: WeatherScene): void {
    const size = { width: ground.columns, height: ground.rows }
    const smooth = { ...size, format: 'rgba16f', filter: 'linear' } as const
    const layers = {
      weatherGroundMap: new LayerTexture(ground.surface, smooth),
      weatherTopMap: new LayerTexture(ground.tops, smooth),
      // Heights need 32 bits, which not every device can filter.
      weatherCoverMap: new LayerTexture(ground.cover, { ...size, format: 'rgba32f' }),
      weatherTrackMap: new LayerTexture(tracks, {
        width: tracks.size,
        height: tracks.size,
        format: 'r8',
        filter: 'linear',
        repeat: true,
      }),
    }
    for (const [name, { texture }] of Object.entries(layers)) {
      this.textures[name as MapName] = texture
    }
    this.#layers = Object.values(layers)
    this.#ground = ground
  }
}
