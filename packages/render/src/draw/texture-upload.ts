import type { DataTexture, TexelRun } from './data-texture'

/** The version held by a GL texture that has just been allocated. */
const NOTHING_UPLOADED = -1

function uploadRun(
  gl: WebGL2RenderingContext,
  { format, width }: DataTexture,
  piece: TexelRun,
  start: number,
  end: number,
): void {
  const channels = format.startsWith('rgba') ? 4 : 1
  const layout = channels === 1 ? gl.RED : gl.RGBA
  const type = format.endsWith('8') ? gl.UNSIGNED_BYTE : gl.FLOAT
  // A run is at most three rectangles: the end of a line, whole lines, and the start of a line.
  for (let at = start; at < end; ) {
    const x = at % width
    const across = Math.min(width - x, end - at)
    const lines = across === width ? Math.floor((end - at) / width) : 1
    const offset = (piece.from + at - piece.to) * channels
    const y = (at - x) / width
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, across, lines, layout, type, piece.data, offset)
    at += across * lines
  }
}

/** Uploads the changes since version `held` to the bound `TEXTURE_2D`, which must be allocated. */
function uploadChanges(gl: WebGL2RenderingContext, texture: DataTexture, held: number): void {
  const { dirty } = texture
  const start = held >= dirty.since ? dirty.start : 0
  const end = held >= dirty.since ? dirty.end : texture.width * texture.height
  for (let i = 0; i < texture.pieceCount; i++) {
    const piece = texture.pieces[i]
    uploadRun(gl, texture, piece, Math.max(start, piece.to), Math.min(end, piece.to + piece.count))
  }
  if (texture.filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D)
  dirty.since = texture.version
}

/** Keeps the GL texture that a host allocated for a `DataTexture` up to date. */
export class TextureUpload {
  #glTexture: WebGLTexture | undefined
  #version = NOTHING_UPLOADED

  /** Uploads what has changed, and restores the GL state that it touches. */
  sync(gl: WebGL2RenderingContext, glTexture: WebGLTexture, texture: DataTexture): void {
    // A host makes a new one after a lost context, or after collecting an idle texture.
    if (glTexture !== this.#glTexture) this.#version = NOTHING_UPLOADED
    if (this.#version === texture.version) return

    const bound = gl.getParameter(gl.TEXTURE_BINDING_2D)
    const premultiplies = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL)
    const flips = gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL)
    if (premultiplies) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false)
    if (flips) gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false)
    gl.bindTexture(gl.TEXTURE_2D, glTexture)

    uploadChanges(gl, texture, this.#version)
    this.#glTexture = glTexture
    this.#version = texture.version

    gl.bindTexture(gl.TEXTURE_2D, bound)
    if (premultiplies) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
    if (flips) gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true)
  }
}
