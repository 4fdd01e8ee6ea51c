/** Texels along the side of a tile. */
export const TILE = 64
/** The height of a texel with nothing in it. Finite, so that a shader can do sums with it. */
export const NOTHING = -1e9

/** Rasterises triangles along the line of fall, keeping the greatest height in each texel. */
export class HeightTile {
  readonly heights = new Float32Array(TILE * TILE)
  /** Metres along X and Z for each metre up, towards where the fall comes from. */
  slantX = 0.5
  slantZ = 0.5
  /** The world position that the fall carries the centre of the first texel to, at y = 0. */
  firstX = 0.5
  firstZ = 0.5
  texelsPerMetre = 0.5
  /** Triangles given to `add` so far. */
  triangles = 0

  /** Takes nine world coordinates, in either winding. It is bound, so it can be passed on. */
  readonly add = (corners: Float64Array): void => {
    const { slantX, slantZ, firstX, firstZ, texelsPerMetre, heights } = this
    this.triangles++
    const y0 = corners[1]
    const y1 = corners[4]
    const y2 = corners[7]
    const u0 = (corners[0] - slantX * y0 - firstX) * texelsPerMetre
    const u1 = (corners[3] - slantX * y1 - firstX) * texelsPerMetre
    const u2 = (corners[6] - slantX * y2 - firstX) * texelsPerMetre
    const v0 = (corners[2] - slantZ * y0 - firstZ) * texelsPerMetre
    const v1 = (corners[5] - slantZ * y1 - firstZ) * texelsPerMetre
    const v2 = (corners[8] - slantZ * y2 - firstZ) * texelsPerMetre
    const left = Math.max(Math.ceil(Math.min(u0, u1, u2)), 0)
    const right = Math.min(Math.floor(Math.max(u0, u1, u2)), TILE - 1)
    const top = Math.max(Math.ceil(Math.min(v0, v1, v2)), 0)
    const bottom = Math.min(Math.floor(Math.max(v0, v1, v2)), TILE - 1)
    const area = (u1 - u0) * (v2 - v0) - (u2 - u0) * (v1 - v0)
    if (left > right || top > bottom || Math.abs(area) < 1e-9) return

    // Barycentric weights of the second and third corners, and their steps for each texel.
    const bU = (v2 - v0) / area
    const bV = (u0 - u2) / area
    const cU = (v0 - v1) / area
    const cV = (u1 - u0) / area
    // A texel centre on a shared edge must not be missed by both triangles.
    const slack = 1e-7
    for (let row = top | 0; row <= bottom; row++) {
      let b = (left - u0) * bU + (row - v0) * bV
      let c = (left - u0) * cU + (row - v0) * cV
      for (let at = (row * TILE + left) | 0; at <= row * TILE + right; at++, b += bU, c += cU) {
        if (b < -slack || c < -slack || b + c > 1 + slack) continue
        const y = y0 + b * (y1 - y0) + c * (y2 - y0)
        if (y > heights[at]) heights[at] = y
      }
    }
  }
}
