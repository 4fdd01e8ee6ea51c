import type { Playground } from './context'

/** Frames in a long step: half a second. */
export const LONG_STEP = 30

/** Listens for the keys that work anywhere but in a field or a dialog. */
export function listenForShortcuts({ bench, stage }: Playground): void {
  const plain: Record<string, () => void> = {
    ' ': () => {
      stage.isPaused.value = !stage.isPaused.value
    },
    '.': () => stage.step(1),
    '>': () => stage.step(LONG_STEP),
    r: () => stage.restart(),
    f: () => stage.frame(),
  }
  addEventListener('keydown', (event) => {
    const isIn = (selector: string): boolean => (event.target as Element).closest(selector) !== null
    const key = event.key.toLowerCase()
    if (event.altKey || isIn('dialog, [data-typing]')) return
    if (event.ctrlKey || event.metaKey) {
      if (key !== 'z' && key !== 'y') return
      event.preventDefault()
      bench.travel(key === 'y' || event.shiftKey ? 'future' : 'past')
      return
    }
    const isTaken = isIn('input, select, textarea') || (key === ' ' && isIn('button, summary'))
    if (isTaken || !plain[key]) return
    event.preventDefault()
    plain[key]()
  })
}
