import { DataTexture } from './data-texture'
import type { HostTexture } from './draw'
import { SharedResources } from './shared-resources'
import { NOTHING_UPLOADED, uploadTexture } from './upload-texture'

/** How a host makes, finds and frees an empty texture of its own kind. */
export interface TextureDriver<Handle, Renderer> {
  create(texture: DataTexture): Handle
  free(handle: Handle): void
  /** The GL texture behind a handle, which the host allocates if it has not yet. */
  allocate(renderer: Renderer, handle: Handle): WebGLTexture
  context(renderer: Renderer): WebGL2RenderingContext
}

interface Upload<Handle> {
  readonly handle: Handle
  /** A host makes a new one after a lost context, or after collecting an idle texture. */
  glTexture: WebGLTexture | undefined
  version: number
}

/** The host allocates and binds the texture for each `DataTexture`, and this fills it. */
export class HostTextures<Handle, Renderer> {
  readonly #driver: TextureDriver<Handle, Renderer>
  readonly #uploads: SharedResources<DataTexture, Upload<Handle>>

  constructor(driver: TextureDriver<Handle, Renderer>) {
    this.#driver = driver
    this.#uploads = new SharedResources<DataTexture, Upload<Handle>>(
      (data) => ({ handle: driver.create(data), glTexture: undefined, version: NOTHING_UPLOADED }),
      ({ handle }) => driver.free(handle),
    )
  }

  /** The host's texture to give a shader. Pair it with `drop`. */
  acquire(texture: DataTexture | HostTexture): Handle {
    if (texture instanceof DataTexture) return this.#uploads.acquire(texture).handle
    return texture.handle as Handle
  }

  drop(texture: DataTexture | HostTexture): void {
    if (texture instanceof DataTexture) this.#uploads.drop(texture)
  }

  /** Uploads what has changed in an acquired texture. */
  sync(renderer: Renderer, texture: DataTexture | HostTexture): void {
    if (!(texture instanceof DataTexture)) return
    const upload = this.#uploads.peek(texture)
    if (!upload) return
    const glTexture = this.#driver.allocate(renderer, upload.handle)
    if (upload.glTexture !== glTexture) upload.version = NOTHING_UPLOADED
    if (upload.version === texture.version) return

    const gl = this.#driver.context(renderer)
    const bound = gl.getParameter(gl.TEXTURE_BINDING_2D)
    gl.bindTexture(gl.TEXTURE_2D, glTexture)
    upload.glTexture = glTexture
    upload.version = uploadTexture(gl, texture, upload.version)
    gl.bindTexture(gl.TEXTURE_2D, bound)
  }
}
