/**
 * Wraps a method of one object, and every function that is assigned in its place later. Returns a
 * function that undoes it, and leaves the one that was assigned last.
 */
export function intercept<T extends object, Key extends keyof T>(
  object: T,
  key: Key,
  wrap: (inner: T[Key]) => T[Key],
): () => void {
  let isOwn = Object.hasOwn(object, key)
  let inner = object[key]
  // Each function gets a wrapper of its own, so a new hook can call the one that it replaced.
  let wrapper = wrap(inner)
  Object.defineProperty(object, key, {
    configurable: true,
    enumerable: isOwn,
    get: () => wrapper,
    set(value: T[Key]) {
      isOwn = true
      inner = value
      wrapper = wrap(value)
    },
  })
  return () => {
    delete object[key]
    if (isOwn) object[key] = inner
  }
}
