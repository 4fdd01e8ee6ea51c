import type { Draw } from './draw'
import type { HostTextures } from './host-textures'

/** Keeps one shader's samplers bound to a record of textures whose values may be replaced. */
export class Samplers<Handle, Renderer> {
  readonly #wanted: Readonly<Draw['textures']>
  readonly #held: Draw['textures']
  readonly #store: HostTextures<Handle, Renderer>
  readonly #bind: (name: string, handle: Handle) => void

  /** It calls `bind` for every sampler at once, and again for each that is replaced. */
  constructor(
    wanted: Readonly<Draw['textures']>,
    store: HostTextures<Handle, Renderer>,
    bind: (name: string, handle: Handle) => void,
  ) {
    this.#wanted = wanted
    this.#held = { ...wanted }
    this.#store = store
    this.#bind = bind
    for (const name in wanted) bind(name, store.acquire(wanted[name]))
  }

  /** Call before drawing. */
  sync(renderer: Renderer): void {
    for (const name in this.#wanted) {
      const texture = this.#wanted[name]
      if (texture !== this.#held[name]) {
        this.#bind(name, this.#store.acquire(texture))
        this.#store.drop(this.#held[name])
        this.#held[name] = texture
      }
      this.#store.sync(renderer, texture)
    }
  }

  /** Call once. */
  release(): void {
    for (const texture of Object.values(this.#held)) this.#store.drop(texture)
  }
}
