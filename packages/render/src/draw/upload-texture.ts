import type { DataTexture, Piece } from './data-texture'

/** The version held by a GL texture that has just been allocated. */
export const NOTHING_UPLOADED = -1

function uploadRun(
  gl: WebGL2RenderingContext,
  { format, width }: DataTexture,
  piece: Piece,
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

/**
 * Brings the bound, allocated `TEXTURE_2D` from the version it holds up to date, and returns the
 * new version. It leaves GL's state as it was.
 */
export function uploadTexture(
  gl: WebGL2RenderingContext,
  texture: DataTexture,
  heldVersion: number,
): number {
  const premultiplies = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL)
  const flips = gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL)
  if (premultiplies) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false)
  if (flips) gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false)

  const { dirty } = texture
  const start = heldVersion >= dirty.since ? dirty.start : 0
  const end = heldVersion >= dirty.since ? dirty.end : texture.width * texture.height
  for (let i = 0; i < texture.pieceCount; i++) {
    const piece = texture.pieces[i]
    uploadRun(gl, texture, piece, Math.max(start, piece.to), Math.min(end, piece.to + piece.count))
  }
  if (texture.filter === 'mipmap') gl.generateMipmap(gl.TEXTURE_2D)
  dirty.since = texture.version

  if (premultiplies) gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
  if (flips) gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true)
  return texture.version
}
