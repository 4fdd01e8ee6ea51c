import type { Draw } from './draw'

/** A cache of the host's mesh for each draw. A mesh is created when it is first asked for. */
export class DrawObjects<T extends { destroy(): void }> {
  readonly #objects = new Map<Draw, T>()
  readonly #create: (draw: Draw) => T

  constructor(create: (draw: Draw) => T) {
    this.#create = create
  }

  get(draw: Draw): T {
    const object = this.#objects.get(draw) ?? this.#create(draw)
    this.#objects.set(draw, object)
    return object
  }

  values(): Iterable<T> {
    return this.#objects.values()
  }

  /** Destroys the objects of draws that have been released. */
  prune(): void {
    for (const draw of this.#objects.keys()) {
      if (!draw.released) continue
      this.#objects.get(draw)?.destroy()
      this.#objects.delete(draw)
    }
  }

  destroy(): void {
    for (const object of this.#objects.values()) object.destroy()
    this.#objects.clear()
  }
}
