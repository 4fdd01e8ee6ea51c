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

interface Held<Handle> {
  readonly handle: Handle
  readonly upload: TextureUpload
}

/** The host allocates and binds the texture for each `DataTexture`, and this fills it. */
export class HostTextures<Handle, Renderer> {
  readonly #driver: TextureDriver<Handle, Renderer>
  readonly #held: SharedResources<DataTexture, Held<Handle>>

  constructor(driver: TextureDriver<Handle, Renderer>) {
    this.#driver = driver
    this.#held = new SharedResources<DataTexture, Held<Handle>>(
      (data) => ({ handle: driver.create(data), upload: new TextureUpload() }),
      ({ handle }) => driver.free(handle),
    )
  }

  /** The host's texture to give a shader. Pair it with `drop`. */
  acquire(texture: DataTexture | HostTexture): Handle {
    if (texture instanceof DataTexture) return this.#held.acquire(texture).handle
    return texture.handle as Handle
  }

  drop(texture: DataTexture | HostTexture): void {
    if (texture instanceof DataTexture) this.#held.drop(texture)
  }

  /** Uploads what has changed in an acquired texture. */
  sync(renderer: Renderer, texture: DataTexture | HostTexture): void {
    if (!(texture instanceof DataTexture)) return
    const held = this.#held.peek(texture)
    const driver = this.#driver
    held?.upload.sync(driver.context(renderer), driver.allocate(renderer, held.handle), texture)
  }
}
