import type { TargetedPointerEvent, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { Bounds } from '../schema/field'
import type { Json } from '../work/json'
import { isSlider, nudge } from './nudge'
import { TextBox } from './text-box'

/** Pixels. */
const DRAG_A_STEP = 2
const LEAST_DRAG = 4

interface Props {
  bounds: Bounds
  value: Json | undefined
  label: string
  /** A letter or word before the number. */
  mark?: string
  onChange(value: number | string): void
}

/** Text that is no number is passed on as it is, for Mizzle to say what is wrong with it. */
function parse(text: string): number | string {
  const number = Number(text.replace('−', '-').replace(/,(?!\d{3}$)/, '.'))
  return text.trim() !== '' && Number.isFinite(number) ? number : text
}

/** A number to type, to nudge with the arrow keys, or to drag sideways. */
export function NumberBox({ bounds, value, label, mark, onChange }: Props): VNode {
  const drag = useRef<{ x: number; from: number; hasMoved: boolean } | undefined>(undefined)
  const number = typeof value === 'number' ? value : 0
  const share = isSlider(bounds) ? (number - bounds.min) / (bounds.max - bounds.min) : 0

  const press = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.button !== 0 || event.currentTarget.contains(document.activeElement)) return
    event.preventDefault()
    event.currentTarget.setPointerCapture(event.pointerId)
    drag.current = { x: event.clientX, from: number, hasMoved: false }
  }
  const move = ({ clientX }: PointerEvent): void => {
    const held = drag.current
    if (!held || (!held.hasMoved && Math.abs(clientX - held.x) < LEAST_DRAG)) return
    held.hasMoved = true
    const moved = nudge(held.from, Math.round((clientX - held.x) / DRAG_A_STEP), bounds)
    if (moved !== value) onChange(moved)
  }
  const release = ({ type, currentTarget }: TargetedPointerEvent<HTMLElement>): void => {
    const isTap = type === 'pointerup' && drag.current?.hasMoved === false
    drag.current = undefined
    const input = currentTarget.querySelector('input')
    if (!isTap || !input) return
    input.focus()
    input.select()
  }

  return (
    <span
      class="number"
      style={{ '--fill': `${100 * share}%` }}
      title={`${label}: drag, type or use the arrow keys`}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={release}
    >
      {mark && <i aria-hidden="true">{mark}</i>}
      <TextBox
        label={label}
        text={String(value ?? '')}
        onCommit={(text) => onChange(parse(text))}
        onNudge={(steps) => onChange(nudge(number, steps, bounds))}
      />
    </span>
  )
}
