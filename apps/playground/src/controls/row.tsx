import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { helpAt } from '../schema/help'
import { usePlayground } from '../ui/context'
import { IconButton } from '../ui/icon'
import { type Path, startsWith } from '../work/json'

/** The message of the draft's problem, if it is at `path` or, with `orInside`, anywhere in it. */
export function ProblemAt({ path, orInside }: { path: Path; orInside?: boolean }): VNode | null {
  const problem = usePlayground().bench.problem.value
  const isHere =
    problem && startsWith(problem.path, path) && (orInside || problem.path.length === path.length)
  const message = useRef<HTMLParagraphElement>(null)
  useLayoutEffect(() => void message.current?.scrollIntoView({ block: 'nearest' }), [isHere])
  if (!isHere) return null
  return (
    <p ref={message} class="problem" role="alert">
      {problem.message}
    </p>
  )
}

interface Props {
  name: ComponentChildren
  label: string
  path: Path
  unit?: string
  /** Whether it shows a default that the effect does not state. */
  isUnset?: boolean
  /** Whether it heads a group, whose own rows show their own problems. */
  isHeading?: boolean
  onRemove?(): void
  children?: ComponentChildren
}

/** An option's name and control, a button to remove it, its help, and what is wrong with it. */
export function Row(props: Props): VNode {
  const { name, label, path, unit, isUnset, isHeading, onRemove, children } = props
  const help = helpAt(path)
  const [isHelping, setHelping] = useState(false)
  const caption = (
    <>
      {name} {unit && <small>{unit}</small>}
    </>
  )
  const remove = ({ currentTarget }: MouseEvent): void => {
    const entries = (currentTarget as HTMLElement).closest('.entries')
    onRemove?.()
    // The button is about to go, and would take the keyboard's place with it.
    requestAnimationFrame(() =>
      entries?.querySelector<HTMLElement>(':scope > .add > button')?.focus({ preventScroll: true }),
    )
  }
  return (
    <div class={isUnset ? 'row unset' : 'row'} data-path={path.join('.')}>
      {help ? (
        <button
          type="button"
          class="label"
          title={help}
          aria-label={`About ${label}`}
          aria-expanded={isHelping}
          onClick={() => setHelping(!isHelping)}
        >
          {caption}
        </button>
      ) : (
        <span class="label">{caption}</span>
      )}
      <div class="control">{children}</div>
      {onRemove && (
        <IconButton icon="close" class="remove" label={`Remove ${label}`} onClick={remove} />
      )}
      {isHelping && <p class="help">{help}</p>}
      <ProblemAt path={path} orInside={!isHeading} />
    </div>
  )
}
