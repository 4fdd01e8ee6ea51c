import { DataTexture, LARGEST_TEXTURE } from '../draw/data-texture'

/** A list of floats, written afresh for each camera, in a texture that grows to hold it. */
export class ListTexture {
  /** Both are replaced when it grows. */
  texture: DataTexture
  data = new Float32Array(0)
  readonly #format: 'r32f' | 'rgba32f'

  constructor(format: 'r32f' | 'rgba32f') {
    this.#format = format
    this.texture = this.#allocate(1)
  }

  /** Returns the array into which to write so many texels. */
  rewrite(texels: number): Float32Array {
    if (texels > this.texture.width * this.texture.height) this.texture = this.#allocate(texels)
    this.texture.pieces[0].count = texels
    this.texture.markDirty()
    return this.data
  }

  #allocate(texels: number): DataTexture {
    const room = 2 ** Math.ceil(Math.log2(texels))
    const width = Math.min(room, LARGEST_TEXTURE)
    this.data = new Float32Array(room * (this.#format === 'r32f' ? 1 : 4))
    return new DataTexture({ format: this.#format, width, height: room / width, data: this.data })
  }
}
