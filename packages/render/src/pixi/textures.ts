import { MizzleError } from 'mizzle'
import { Texture, TextureSource, type WebGLRenderer } from 'pixi.js'
import { DataTexture } from '../draw/data-texture'
import type { HostTexture } from '../draw/draw'
import { SharedResources } from '../draw/shared-resources'
import { NOTHING_UPLOADED, uploadTexture } from '../draw/upload-texture'

const FORMATS = {
  r32f: 'r32float',
  rgba32f: 'rgba32float',
  rgba16f: 'rgba16float',
  rgba8: 'rgba8unorm',
  r8: 'r8unorm',
} as const

interface Upload {
  readonly source: TextureSource
  /** Pixi makes a new one after a lost context, or after collecting an idle texture. */
  glTexture: WebGLTexture | undefined
  version: number
}

function createUpload({ format, width, height, filter, repeat }: DataTexture): Upload {
  const source = new TextureSource({
    width,
    height,
    resolution: 1,
    format: FORMATS[format],
    alphaMode: 'no-premultiply-alpha',
    scaleMode: filter === 'nearest' ? 'nearest' : 'linear',
    addressMode: repeat ? 'repeat' : 'clamp-to-edge',
    autoGenerateMipmaps: filter === 'mipmap',
  })
  return { source, glTexture: undefined, version: NOTHING_UPLOADED }
}

/** A Pixi texture, or one frame of a spritesheet, in the terms of a draw. */
export function toHostTexture(texture: Texture, field: string): HostTexture {
  if (!(texture instanceof Texture)) throw new MizzleError(field, texture, 'a Pixi Texture')
  // This matrix covers frames that a spritesheet has rotated. Trimmed ones fill the particle.
  const { x0, y0, x1, y1, x3, y3 } = texture.uvs
  return {
    handle: texture.source,
    transform: [x1 - x0, y1 - y0, x3 - x0, y3 - y0, x0, y0],
    premultiplied: texture.source.alphaMode !== 'no-premultiply-alpha',
  }
}

/** Pixi allocates and binds the texture for each `DataTexture`, and this fills it. */
export class PixiTextures {
  readonly #uploads = new SharedResources(createUpload, ({ source }) => source.destroy())

  /** The source to give a shader. Pair it with `drop`. */
  acquire(texture: DataTexture | HostTexture): TextureSource {
    if (texture instanceof DataTexture) return this.#uploads.acquire(texture).source
    return texture.handle as TextureSource
  }

  drop(texture: DataTexture | HostTexture): void {
    if (texture instanceof DataTexture) this.#uploads.drop(texture)
  }

  /** Uploads what has changed in an acquired texture. */
  sync(renderer: WebGLRenderer, texture: DataTexture | HostTexture): void {
    if (!(texture instanceof DataTexture)) return
    const upload = this.#uploads.peek(texture)
    if (!upload) return
    const glTexture = renderer.texture.getGlSource(upload.source).texture
    if (upload.glTexture !== glTexture) upload.version = NOTHING_UPLOADED
    if (upload.version === texture.version) return

    const { gl } = renderer
    const bound = gl.getParameter(gl.TEXTURE_BINDING_2D)
    gl.bindTexture(gl.TEXTURE_2D, glTexture)
    upload.glTexture = glTexture
    upload.version = uploadTexture(gl, texture, upload.version)
    gl.bindTexture(gl.TEXTURE_2D, bound)
  }
}
