import type { VNode } from 'preact'
import { Entries, VariantEntries } from '../controls/groups'
import { ProblemAt } from '../controls/row'
import { TextBox } from '../controls/text-box'
import { EFFECT, LAYER, LOOK } from '../schema/effect-fields'
import { asObject, type Json, type Path } from '../work/json'
import { layerOf, layerPath, MAIN, withLayer } from '../work/layers'
import { PRESETS, workOn } from '../work/presets'
import { usePlayground } from './context'
import { LayerName, LayerTabs } from './layer-tabs'
import { SECTIONS, TIMING } from './sections'

function Title(): VNode {
  const { bench } = usePlayground()
  const { name } = bench.work.value
  const isPreset = PRESETS.has(bench.id.value)
  return (
    <header>
      {isPreset ? (
        <h2>{name}</h2>
      ) : (
        <TextBox
          label="Effect name"
          text={name}
          onCommit={(text) => bench.rename(workOn(text, {}).name)}
        />
      )}
      {bench.works.value.has(bench.id.value) && (
        <button type="button" class="tool" onClick={() => bench.discard()}>
          {isPreset ? 'Reset preset' : 'Delete effect'}
        </button>
      )}
    </header>
  )
}

function LayerForm(): VNode {
  const { bench } = usePlayground()
  const { draft } = bench.work.value
  const path = layerPath(bench.layer)
  const value = layerOf(draft, bench.layer)
  const onChange = (layer: Json, edited: Path): void =>
    bench.edit(withLayer(draft, bench.layer, asObject(layer)), edited)
  const shared = { value, path, onChange }
  return (
    <div class="form">
      <LayerName />
      <ProblemAt path={path} />
      {SECTIONS.map(([title, keys]) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          {keys.includes('look') ? (
            <VariantEntries
              field={LOOK}
              label="Look"
              value={asObject(value.look)}
              path={[...path, 'look']}
              onChange={(look, edited) => onChange({ ...value, look }, edited)}
            />
          ) : (
            <Entries field={LAYER} keys={keys} label={title} {...shared} />
          )}
        </section>
      ))}
      {bench.layer === MAIN && (
        <section aria-label="Whole effect">
          <h3>Whole effect</h3>
          <Entries field={EFFECT} keys={TIMING} label="Whole effect" {...shared} />
        </section>
      )}
    </div>
  )
}

/** The controls of the open effect. */
export function Inspector(): VNode {
  const { bench } = usePlayground()
  return (
    <aside class="inspector" aria-label="Settings">
      <Title />
      <LayerTabs />
      <LayerForm key={`${bench.id.value}/${bench.layer}`} />
    </aside>
  )
}
