import { DataTexture } from './data-texture'
import type { HostTexture } from './draw'
import { SharedResources } from './shared-resources'
import { TextureUpload } from './texture-upload'

/** How a host makes, finds and frees an empty texture of its own kind. */
export interface TextureDriver<Handle, Renderer> {
  create(texture: DataTexture): Handle
  free(handle: Handle): void
  /** The GL texture behind a handle, which the host allocates if it has not yet. */
  allocate(renderer: Renderer, handle: Handle): WebGLTexture
  context(renderer: Renderer): WebGL2RenderingContext
}

interface CachedTexture<Handle> {
  readonly handle: Handle
  readonly upload: TextureUpload
}

/**
 * A reference-counted cache of the host's texture for each `DataTexture`. The host allocates and
 * binds it, and this class uploads its contents.
 */
export class HostTextures<Handle, Renderer> {
  readonly #driver: TextureDriver<Handle, Renderer>
  readonly #cache: SharedResources<DataTexture, CachedTexture<Handle>>

  constructor(driver: TextureDriver<Handle, Renderer>) {
    this.#driver = driver
    this.#cache = new SharedResources<DataTexture, CachedTexture<Handle>>(
      (data) => ({ handle: driver.create(data), upload: new TextureUpload() }),
      ({ handle }) => driver.free(handle),
    )
  }

  /** The host's texture to give a shader. Pair it with `release`. */
  acquire(texture: DataTexture | HostTexture): Handle {
    if (texture instanceof DataTexture) return this.#cache.acquire(texture).handle
    return texture.handle as Handle
  }

  release(texture: DataTexture | HostTexture): void {
    if (texture instanceof DataTexture) this.#cache.release(texture)
  }

  /** Uploads what has changed in an acquired texture. */
  sync(renderer: Renderer, texture: DataTexture | HostTexture): void {
    if (!(texture instanceof DataTexture)) return
    const held = this.#cache.peek(texture)
    const driver = this.#driver
    held?.upload.sync(driver.context(renderer), driver.allocate(renderer, held.handle), texture)
  }
}
