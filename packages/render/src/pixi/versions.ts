import { MizzleError } from 'mizzle'
import {
  type Buffer,
  type Geometry,
  type TextureSource,
  VERSION,
  type WebGLRenderer,
} from 'pixi.js'

/** Before 8.7, `onRender` is not given the renderer, which we need before the first draw. */
const OLDEST_MINOR = 7
/** Before 8.16, Pixi gives a texture with no resource 8-bit RGBA, whatever its format. */
const FIRST_WITH_EMPTY_FORMATS = 16
/** Before 8.21, Pixi ignores `geometry.indexCount`, and draws every index. */
const FIRST_WITH_INDEX_COUNT = 21

const [MAJOR, MINOR] = /* @__PURE__ */ VERSION.split('.').map(Number)

const isBefore = (minor: number): boolean => MAJOR < 8 || (MAJOR === 8 && MINOR < minor)

/** A bundler or a forced install takes no notice of the package's range of peers. */
export function requirePixiVersion(): void {
  if (!isBefore(OLDEST_MINOR)) return
  const allowed = `8.${OLDEST_MINOR} or later; for Pixi 7, import from 'mizzle/pixi7'`
  throw new MizzleError('pixi.js', VERSION, allowed)
}

/** The GL texture of a source that has no resource, allocated in the source's own format. */
export function allocateTexture(renderer: WebGLRenderer, source: TextureSource): WebGLTexture {
  const held = renderer.texture.getGlSource(source)
  if (held.width === source.pixelWidth || !isBefore(FIRST_WITH_EMPTY_FORMATS)) return held.texture
  const { gl } = renderer
  const { internalFormat, format, type } = held
  const { pixelWidth: width, pixelHeight: height } = source
  const bound = gl.getParameter(gl.TEXTURE_BINDING_2D)
  gl.bindTexture(gl.TEXTURE_2D, held.texture)
  gl.texImage2D(gl.TEXTURE_2D, 0, internalFormat, width, height, 0, format, type, null)
  gl.bindTexture(gl.TEXTURE_2D, bound)
  held.width = width
  return held.texture
}

/**
 * Makes an older Pixi honour `indexCount`. It draws as many indices as `indexBuffer.data` has, but
 * uploads from `geometry.buffers`, so a stand-in for the buffer can give it the count.
 */
export function honourIndexCount(geometry: Geometry): Geometry {
  if (!isBefore(FIRST_WITH_INDEX_COUNT)) return geometry
  const data = {
    BYTES_PER_ELEMENT: geometry.indexBuffer.data.BYTES_PER_ELEMENT,
    get length(): number {
      return geometry.indexCount
    },
  }
  // Some of those versions destroy the buffer with the geometry, though other meshes share it.
  const overrides = { data: { value: data }, destroy: { value: () => {} } }
  geometry.indexBuffer = Object.create(geometry.indexBuffer, overrides)
  return geometry
}

/** After a lost context, older versions try to free a buffer's GL object again, and throw. */
export function destroyBuffer(buffer: Buffer): void {
  try {
    buffer.destroy()
  } catch (error) {
    if (!(error instanceof TypeError && isBefore(FIRST_WITH_EMPTY_FORMATS))) throw error
  }
}
