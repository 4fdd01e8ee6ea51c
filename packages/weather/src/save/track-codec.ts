import { MAX_TILES, TEXELS, type TrackTile } from '../ground/tracks'
import type { ByteReader, ByteWriter } from './byte-stream'

const FILL_STEPS = 64
const FARTHEST_TILE = 2 ** 40

/** Writes the number of tiles, and for each its place from the last one's, its fill and its texels. */
export function writeTracks(out: ByteWriter, tiles: readonly TrackTile[]): void {
  out.integer(tiles.length)
  tiles.forEach(({ x, z, fill, texels }, i) => {
    out.integer(x - (tiles[i - 1]?.x ?? 0))
    out.integer(z - (tiles[i - 1]?.z ?? 0))
    out.integer(Math.floor(fill * FILL_STEPS))
    out.bytes(texels)
  })
}

export function readTracks(input: ByteReader): TrackTile[] {
  const tiles: TrackTile[] = []
  for (let left = input.integer('save.tracks.length', 0, MAX_TILES); left > 0; left--) {
    const last = tiles.at(-1)
    tiles.push({
      x: input.integer('save.tracks.x', -FARTHEST_TILE, FARTHEST_TILE, last?.x),
      z: input.integer('save.tracks.z', -FARTHEST_TILE, FARTHEST_TILE, last?.z),
      fill: input.integer('save.tracks.fill', 0, FILL_STEPS - 1) / FILL_STEPS,
      texels: input.bytes('save.tracks.texels', TEXELS),
    })
  }
  return tiles
}
