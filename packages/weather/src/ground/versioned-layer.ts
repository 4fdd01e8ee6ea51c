import type { MapLayer } from '../model/scene'

/** A map whose writer marks the rows that it changes. */
export class VersionedLayer<Data = Float32Array> implements MapLayer<Data> {
  version = 1
  readonly rowVersions: Uint32Array

  constructor(
    readonly data: Data,
    rows: number,
  ) {
    this.rowVersions = new Uint32Array(rows).fill(1)
  }

  /** Marks `count` rows as changed. */
  markDirty(first: number, count: number): void {
    this.rowVersions.fill(++this.version, first, first + count)
  }
}
