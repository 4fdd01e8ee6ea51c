import type { VNode } from 'preact'
import type { Json } from '../work/json'
import { channelsOf, colourOf, shadeOf } from './colour-value'
import { NumberBox } from './number-box'
import { TextBox } from './text-box'

const PARTS = [
  { key: 'alpha', mark: 'α', bounds: { min: 0, max: 1 } },
  { key: 'glow', mark: '×', bounds: { min: 1, max: 64 } },
] as const

interface Props {
  value: Json | undefined
  label: string
  onChange(value: Json): void
}

/** A picker and a hex code, with the alpha and the glow beyond white that a picker lacks. */
export function ColourBox({ value, label, onChange }: Props): VNode {
  const shade = shadeOf(channelsOf(value))
  const isRefused = typeof value === 'string' && !value.toLowerCase().startsWith(shade.hex)
  const type = (text: string): void => {
    const hex = text.trim().replace(/^#?(?=[0-9a-f]{6,8}$)/i, '#')
    onChange(/^#[0-9a-f]{6}$/i.test(hex) ? colourOf({ ...shade, hex }) : hex)
  }
  return (
    <span class="colour">
      <input
        type="color"
        aria-label={`${label} picker`}
        value={shade.hex}
        onInput={({ currentTarget }) => onChange(colourOf({ ...shade, hex: currentTarget.value }))}
      />
      <TextBox label={label} text={isRefused ? value : shade.hex} onCommit={type} />
      {PARTS.map(({ key, mark, bounds }) => (
        <NumberBox
          key={key}
          bounds={bounds}
          mark={mark}
          label={`${label} ${key}`}
          value={shade[key]}
          onChange={(part) => {
            if (typeof part !== 'number') return
            onChange(
              colourOf({ ...shade, [key]: Math.min(Math.max(part, bounds.min), bounds.max) }),
            )
          }}
        />
      ))}
    </span>
  )
}
