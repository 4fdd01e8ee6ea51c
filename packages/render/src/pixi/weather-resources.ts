import { MizzleError } from 'mizzle'
import type { Renderer, TextureSource, UniformGroup, WebGLRenderer } from 'pixi.js'
import type { DataTexture } from '../draw/data-texture'
import { missingHostPart } from '../draw/missing-host-part'
import { TextureUpload } from '../draw/texture-upload'
import { WeatherDrawing } from '../weather/weather-drawing'
import { createUniformGroup } from './shader'
import { PixiTextures } from './textures'
import { allocateTexture, requirePixiVersion } from './versions'

/**
 * One sampler of `weatherChunk`. Shaders keep a reference to its `source`, so that stays the same
 * when the texture is replaced.
 */
class SamplerSlot {
  readonly source: TextureSource
  readonly #upload = new TextureUpload()
  #texture: DataTexture

  constructor(
    readonly name: string,
    texture: DataTexture,
  ) {
    this.source = new PixiTextures().acquire(texture)
    this.#texture = texture
  }

  upload(renderer: WebGLRenderer, texture: DataTexture): void {
    if (texture !== this.#texture) {
      this.source.unload()
      this.source.resize(texture.width, texture.height)
      this.#texture = texture
    }
    this.#upload.sync(renderer.gl, allocateTexture(renderer, this.source), texture)
  }
}

/** What a game's own Pixi shader needs in order to use `weatherChunk`. */
export class WeatherResources {
  /** Spread these into a shader's `resources`. They are brought up to date before each render. */
  readonly resources: Record<string, UniformGroup | TextureSource>
  readonly #renderer: WebGLRenderer
  readonly #weather: WeatherDrawing
  readonly #slots: SamplerSlot[]
  readonly #listener = { prerender: (): void => this.#upload() }

  constructor(weather: WeatherDrawing, renderer: Renderer) {
    requirePixiVersion()
    if (!(weather instanceof WeatherDrawing)) {
      throw new MizzleError('weather', weather, 'a WeatherDrawing')
    }
    this.#renderer = renderer as WebGLRenderer
    if (this.#renderer?.context?.webGLVersion !== 2) {
      throw new MizzleError(
        'renderer',
        renderer?.name,
        'a WebGL2 renderer that has been initialised',
      )
    }
    if (!renderer.runners?.prerender) throw missingHostPart('pixi.js', 'runners.prerender')
    this.#weather = weather
    this.#slots = Object.entries(weather.textures).map(([name, map]) => new SamplerSlot(name, map))
    this.resources = {
      weatherUniforms: createUniformGroup(weather.uniforms),
      ...Object.fromEntries(this.#slots.map(({ name, source }) => [name, source])),
    }
    renderer.runners.prerender.add(this.#listener)
  }

  /** Frees the textures. Destroy the shaders that use them first. It is safe to call twice. */
  destroy(): void {
    this.#renderer.runners?.prerender.remove(this.#listener)
    for (const { source } of this.#slots.splice(0)) source.destroy()
  }

  #upload(): void {
    if (this.#renderer.gl.isContextLost()) return
    for (const slot of this.#slots) slot.upload(this.#renderer, this.#weather.textures[slot.name])
  }
}
