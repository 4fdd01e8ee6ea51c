import type { VNode } from 'preact'

/** Strokes on a square of 24. */
const PATHS = {
  back: 'm14 6-6 6 6 6',
  close: 'm7.5 7.5 9 9m0-9-9 9',
  code: 'm8.5 7-5 5 5 5m7-10 5 5-5 5',
  day: 'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM12 3v1.5M12 19.5V21M3 12h1.5M19.5 12H21M5.6 5.6l1.1 1.1M17.3 17.3l1.1 1.1M5.6 18.4l1.1-1.1M17.3 6.7l1.1-1.1',
  export: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 19.5h14',
  floor: 'M7 7h10l4.5 11h-19zM12 7v11M5 12h14',
  frame: 'M4 9V5h4m8 0h4v4m0 6v4h-4M8 19H4v-4m8-3v.01',
  image: 'M4 5h16v14H4zm0 11 5-5 5 5 2-2 4 4M15.5 9v.01',
  import: 'M3.5 18.5v-13h6l2 2.5h8v3m-16 7.5 3-7.5h15l-3 7.5z',
  link: 'm9.5 14.5 5-5M11 7l1.3-1.3a4.2 4.2 0 0 1 6 6L17 13m-4 4-1.3 1.3a4.2 4.2 0 0 1-6-6L7 11',
  minus: 'M6 12h12',
  move: 'M15 7.2C9 6 3 8.5 3 12c0 2.8 4 5 9 5s9-2.2 9-5m-2-5a1.6 1.6 0 1 0 0 3.2A1.6 1.6 0 0 0 19 7z',
  pause: 'M9 6v12m6-12v12',
  play: 'M8 5.5v13l11-6.5z',
  plus: 'M12 6v12M6 12h12',
  redo: 'm15 6 4 4-4 4m4-4h-9a4.5 4.5 0 0 0 0 9h2',
  restart: 'M5 5v4.5h4.5M5.3 9.3A7.2 7.2 0 1 1 5 13.5',
  step: 'M6.5 6.5v11L15 12zM18 6.5v11',
  undo: 'm9 6-4 4 4 4m-4-4h9a4.5 4.5 0 0 1 0 9h-2',
  vary: 'M12 5v9M7.5 9.5h9M7.5 18h9',
}

/** The name of an icon. */
export type IconName = keyof typeof PATHS

/** A small picture in the colour of the text. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}

interface ButtonProps {
  icon: IconName
  label: string
  /** Said in the tooltip, after the label. */
  hint?: string
  /** Shows the label beside the icon, where there is room. */
  isWorded?: boolean
  isPressed?: boolean
  disabled?: boolean
  class?: string
  onClick(event: MouseEvent): void
}

/** A button that shows an icon. */
export function IconButton(props: ButtonProps): VNode {
  const { icon, label, hint, isWorded, isPressed, disabled, onClick } = props
  return (
    <button
      type="button"
      class={`tool ${props.class ?? ''}`}
      title={hint ? `${label} (${hint})` : label}
      aria-label={label}
      aria-pressed={isPressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon name={icon} />
      {isWorded && <span>{label}</span>}
    </button>
  )
}
