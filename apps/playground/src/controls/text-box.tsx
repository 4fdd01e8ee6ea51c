import type { VNode } from 'preact'
import { useState } from 'preact/hooks'

/** Steps in a nudge with Shift held. */
const LONG_NUDGE = 10

interface Props {
  label: string
  text: string
  onCommit(text: string): void
  /** Takes the up and down arrows, as a number of steps. */
  onNudge?(steps: number): void
}

/** A line of text that takes effect on Enter or on leaving it, so half a word is no error. */
export function TextBox({ label, text, onCommit, onNudge }: Props): VNode {
  const [typed, setTyped] = useState<string>()
  const commit = (): void => {
    setTyped(undefined)
    if (typed !== undefined && typed !== text) onCommit(typed)
  }
  return (
    <input
      aria-label={label}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      data-typing={typed === undefined ? undefined : ''}
      value={typed ?? text}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit()
        else if (event.key === 'Escape') setTyped(undefined)
        else if (onNudge && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
          event.preventDefault()
          setTyped(undefined)
          onNudge((event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? LONG_NUDGE : 1))
        }
      }}
    />
  )
}
