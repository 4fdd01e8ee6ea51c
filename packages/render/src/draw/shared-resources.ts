/**
 * A reference-counted cache of host objects that draws share. Each is freed when its last user
 * releases it.
 */
export class SharedResources<Key, Value> {
  readonly #entries = new Map<Key, { value: Value; users: number }>()
  readonly #create: (key: Key) => Value
  readonly #free: (value: Value) => void

  constructor(create: (key: Key) => Value, free: (value: Value) => void) {
    this.#create = create
    this.#free = free
  }

  /** The object for a key, made if it is the first use. Pair it with `release`. */
  acquire(key: Key): Value {
    const entry = this.#entries.get(key) ?? { value: this.#create(key), users: 0 }
    this.#entries.set(key, entry)
    entry.users++
    return entry.value
  }

  /** The object for a key that is in use. */
  peek(key: Key): Value | undefined {
    return this.#entries.get(key)?.value
  }

  release(key: Key): void {
    const entry = this.#entries.get(key)
    if (!entry || --entry.users > 0) return
    this.#entries.delete(key)
    this.#free(entry.value)
  }
}
