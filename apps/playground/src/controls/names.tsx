import type { VNode } from 'preact'
import { BUILT_IN_TEXTURES } from '../stage/images'
import { usePlayground } from '../ui/context'
import { FileButton } from '../ui/file-button'
import { IconButton } from '../ui/icon'
import { layerNames } from '../work/layers'
import type { ControlProps } from './props'
import { TextBox } from './text-box'

interface SelectProps {
  label: string
  value: string
  options: readonly string[]
  onChange(value: string): void
}

/** One of some words. A value that is none of them is shown all the same. */
export function Select({ label, value, options, onChange }: SelectProps): VNode {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {[...new Set([...options, value])].map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </select>
  )
}

/** A name. Those of layers and textures are picked from the ones there are. */
export function NameControl({ value, path, label, onChange }: ControlProps<'name'>): VNode {
  const { bench, images, notices } = usePlayground()
  const name = String(value)
  const shared = { label, value: name, onChange: (to: string) => onChange(to, path) }
  if (path.at(-1) === 'layer') {
    return <Select {...shared} options={layerNames(bench.work.value.draft)} />
  }
  if (path.at(-1) !== 'texture') {
    return <TextBox label={label} text={name} onCommit={shared.onChange} />
  }
  const forget = (): Promise<void> => {
    shared.onChange(BUILT_IN_TEXTURES[0])
    return notices.attempt(`${name} is still in use`, () => images.remove(name))
  }
  return (
    <>
      <Select {...shared} options={[...BUILT_IN_TEXTURES, ...images.names.value]} />
      <FileButton icon="image" label="Use an image of your own" accept="image/*" />
      {images.names.value.includes(name) && (
        <IconButton icon="minus" label="Forget this image" onClick={forget} />
      )}
    </>
  )
}
