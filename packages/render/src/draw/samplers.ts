import type { Draw } from './draw'
import type { HostTextures } from './host-textures'

/** Keeps one shader's samplers bound to a record of textures whose values may be replaced. */
export class Samplers<Handle, Renderer> {
  readonly #current: Readonly<Draw['textures']>
  readonly #bound: Draw['textures']
  readonly #textures: HostTextures<Handle, Renderer>
  readonly #bind: (name: string, handle: Handle) => void

  /** It calls `bind` for every sampler at once, and again for each that is replaced. */
  constructor(
    wanted: Readonly<Draw['textures']>,
    store: HostTextures<Handle, Renderer>,
    bind: (name: string, handle: Handle) => void,
  ) {
    this.#current = wanted
    this.#bound = { ...wanted }
    this.#textures = store
    this.#bind = bind
    for (const name in wanted) bind(name, store.acquire(wanted[name]))
  }

  /** Call before drawing. */
  sync(renderer: Renderer): void {
    for (const name in this.#current) {
      const texture = this.#current[name]
      if (texture !== this.#bound[name]) {
        this.#bind(name, this.#textures.acquire(texture))
        this.#textures.release(this.#bound[name])
        this.#bound[name] = texture
      }
      this.#textures.sync(renderer, texture)
    }
  }

  /** Call once. */
  release(): void {
    for (const texture of Object.values(this.#bound)) this.#textures.release(texture)
  }
}
