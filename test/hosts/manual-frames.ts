/** Runs in a page before its scripts. Frames then come only from `runFrames`, with its own clock. */
export function takeOverFrames() {
  let now = 0
  let waiting = new Map()
  let nextId = 1
  const nextRealFrame = requestAnimationFrame.bind(window)
  performance.now = () => now
  window.requestAnimationFrame = (callback) => {
    waiting.set(nextId, callback)
    return nextId++
  }
  window.cancelAnimationFrame = (id) => waiting.delete(id)
  /** Tells whether the page is waiting for another frame. */
  const runFrames = async (count, milliseconds) => {
    for (let frame = 0; frame < count; frame++) {
      const callbacks = waiting
      waiting = new Map()
      now += milliseconds
      for (const callback of callbacks.values()) callback(now)
    }
    await new Promise(nextRealFrame)
    return waiting.size > 0
  }
  Object.assign(window, { runFrames })
}
