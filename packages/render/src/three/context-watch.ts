import type { WebGLRenderer } from 'three'

const LOST = 'webglcontextlost'

/**
 * Calls back when a renderer loses its context. That is the time to dispose of what it holds: done
 * after the context is back, three.js deletes the dead objects, and WebGL reports each as an error.
 */
export class ContextWatch {
  readonly #canvases = new Set<EventTarget>()
  readonly #onLost: () => void

  constructor(onLost: () => void) {
    this.#onLost = onLost
  }

  watch({ domElement }: WebGLRenderer): void {
    if (this.#canvases.has(domElement)) return
    this.#canvases.add(domElement)
    domElement.addEventListener(LOST, this.#onLost)
  }

  stop(): void {
    for (const canvas of this.#canvases) canvas.removeEventListener(LOST, this.#onLost)
    this.#canvases.clear()
  }
}
