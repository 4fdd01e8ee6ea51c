/** What each key asks for, by its place on the keyboard: [forward, right, turn to the left]. */
const KEYS: Record<string, readonly [number, number, number]> = {
  KeyW: [1, 0, 0],
  ArrowUp: [1, 0, 0],
  KeyS: [-1, 0, 0],
  ArrowDown: [-1, 0, 0],
  KeyD: [0, 1, 0],
  KeyA: [0, -1, 0],
  ArrowLeft: [0, 0, 1],
  ArrowRight: [0, 0, -1],
}

/** The keys, on-screen buttons and drags that steer a walk. */
export class WalkInput {
  isRunning = false
  readonly #held = new Set<string>()

  /** Each of the `buttons` names the key that it stands for in `data-key`. */
  constructor(canvas: HTMLElement, buttons: HTMLElement, look: (dx: number, dy: number) => void) {
    const held = this.#held
    addEventListener('keydown', (event) => {
      this.isRunning = event.shiftKey
      const isForPanel = (event.target as Element).closest?.('#pane')
      if (event.code in KEYS && !(isForPanel || event.ctrlKey || event.metaKey))
        held.add(event.code)
    })
    addEventListener('keyup', (event) => {
      this.isRunning = event.shiftKey
      held.delete(event.code)
    })
    addEventListener('blur', () => held.clear())
    for (const button of buttons.querySelectorAll<HTMLElement>('[data-key]')) {
      const { key = '' } = button.dataset
      button.addEventListener('pointerdown', () => held.add(key))
      button.addEventListener('pointerleave', () => held.delete(key))
      button.addEventListener('pointerup', () => held.delete(key))
      button.addEventListener('contextmenu', (event) => event.preventDefault())
    }

    let last: PointerEvent | undefined
    canvas.addEventListener('pointerdown', (event) => {
      last = event
      canvas.setPointerCapture(event.pointerId)
    })
    canvas.addEventListener('pointermove', (event) => {
      if (event.pointerId !== last?.pointerId || event.buttons === 0) return
      look(event.clientX - last.clientX, event.clientY - last.clientY)
      last = event
    })
  }

  /** The sum of what is held: [forward, right, turn to the left], each from −1 to 1. */
  read(): number[] {
    return [0, 1, 2].map((axis) =>
      Math.sign([...this.#held].reduce((sum, key) => sum + KEYS[key][axis], 0)),
    )
  }
}
