/** A host's objects for things that draws share, each freed when its last user drops it. */
export class SharedResources<Key, Value> {
  readonly #held = new Map<Key, { value: Value; users: number }>()
  readonly #create: (key: Key) => Value
  readonly #free: (value: Value) => void

  constructor(create: (key: Key) => Value, free: (value: Value) => void) {
    this.#create = create
    this.#free = free
  }

  /** The object for a key, made if it is the first use. Pair it with `drop`. */
  acquire(key: Key): Value {
    const entry = this.#held.get(key) ?? { value: this.#create(key), users: 0 }
    this.#held.set(key, entry)
    entry.users++
    return entry.value
  }

  /** The object for a key that is in use. */
  peek(key: Key): Value | undefined {
    return this.#held.get(key)?.value
  }

  drop(key: Key): void {
    const entry = this.#held.get(key)
    if (!entry || --entry.users > 0) return
    this.#held.delete(key)
    this.#free(entry.value)
  }
}
