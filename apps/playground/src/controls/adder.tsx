import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { helpAt } from '../schema/help'
import { Icon } from '../ui/icon'
import type { Path } from '../work/json'
import { inWords } from '../work/presets'

/** Moves the keyboard to the row at a path, once it has been rendered. */
function focusRow(path: Path): void {
  const row = `[data-path="${CSS.escape(path.join('.'))}"]`
  requestAnimationFrame(() => {
    const control = document.querySelector<HTMLElement>(
      `${row} > .control :is(input, select, button)`,
    )
    // On a touch screen, focus would bring up a keyboard over the effect.
    if (matchMedia('(hover: hover)').matches) control?.focus()
    else control?.scrollIntoView({ block: 'nearest' })
  })
}

interface Props {
  label: string
  path: Path
  keys: readonly string[]
  onAdd(key: string): void
}

/** A line that hints at the options a group has not used, and opens to offer them. */
export function Adder({ label, path, keys, onAdd }: Props): VNode | null {
  const [isOpen, setOpen] = useState(false)
  if (keys.length === 0) return null
  const add = (key: string): void => {
    setOpen(false)
    onAdd(key)
    focusRow([...path, key])
  }
  return (
    <div class="add">
      <button
        type="button"
        aria-label={`Add to ${label}`}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name={isOpen ? 'minus' : 'plus'} />
        <span>{isOpen ? 'Add an option' : keys.map(inWords).join(', ').toLowerCase()}</span>
      </button>
      {isOpen && (
        <div class="chips">
          {keys.map((key) => (
            <button key={key} type="button" title={helpAt([...path, key])} onClick={() => add(key)}>
              {inWords(key)}
            </button>
          ))}
        </div>
      )}
    </div>
  )
}

/** A line that adds one more item to a list. */
export function ItemAdder({ label, onAdd }: { label: string; onAdd(): void }): VNode {
  return (
    <div class="add">
      <button type="button" aria-label={`Add to ${label}`} onClick={onAdd}>
        <Icon name="plus" />
        <span>add one</span>
      </button>
    </div>
  )
}
