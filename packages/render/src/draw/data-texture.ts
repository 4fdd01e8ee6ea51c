/** The widest and tallest texture that every WebGL2 device takes, in texels. */
export const LARGEST_TEXTURE = 2048

/** A run of consecutive texels, in row-major order, and the array that supplies them. */
export interface TexelRun {
  data: Float32Array | Uint8Array
  /** The first texel in `data`. */
  from: number
  /** The first texel in the texture. */
  to: number
  count: number
}

/** What a data texture is made with. */
export interface DataTextureOptions {
  /** 8-bit formats take a `Uint8Array`, the others a `Float32Array`. `'r8'` is a multiple of 4 wide. */
  format: 'r32f' | 'rgba32f' | 'rgba16f' | 'rgba8' | 'r8'
  width: number
  height: number
  /** The 32-bit formats take only `'nearest'`, and only `'rgba8'` takes `'mipmap'`. */
  filter?: 'nearest' | 'linear' | 'mipmap'
  repeat?: boolean
  /** Every texel. It is read at each upload, never copied. */
  data?: Float32Array | Uint8Array
}

/**
 * A texture of numbers for a shader to read. It is uploaded straight from the source arrays, with
 * no copy.
 */
export class DataTexture {
  readonly format: DataTextureOptions['format']
  readonly width: number
  readonly height: number
  readonly filter: 'nearest' | 'linear' | 'mipmap'
  readonly repeat: boolean
  /** The first `pieceCount` of these are the whole content. */
  readonly pieces: TexelRun[] = []
  pieceCount = 0
  /** Incremented by each `markDirty`. */
  version = 0
  /** The texels from `start` up to `end` hold every change made after version `since`. */
  readonly dirty = { since: 0, start: 0, end: 0 }

  constructor({ format, width, height, filter, repeat, data }: DataTextureOptions) {
    this.format = format
    this.width = width
    this.height = height
    this.filter = filter ?? 'nearest'
    this.repeat = repeat ?? false
    if (data) this.addPiece(data, 0, 0, width * height)
  }

  /**
   * Appends a run of texels. Setting `pieceCount` to 0 empties the list, and its objects are then
   * reused.
   */
  addPiece(data: TexelRun['data'], from: number, to: number, count: number): void {
    this.pieces[this.pieceCount] ??= { data, from, to, count }
    const piece = this.pieces[this.pieceCount++]
    piece.data = data
    piece.from = from
    piece.to = to
    piece.count = count
  }

  /** Says that the texels from `start` up to `end` have changed. */
  markDirty(start = 0, end = this.width * this.height): void {
    const { dirty } = this
    const wasClean = dirty.since === this.version
    dirty.start = wasClean ? start : Math.min(dirty.start, start)
    dirty.end = wasClean ? end : Math.max(dirty.end, end)
    this.version++
  }
}
