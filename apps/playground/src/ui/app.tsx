import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { layerAt } from '../work/layers'
import { type Playground, PlaygroundContext } from './context'
import { Gallery } from './gallery'
import { Inspector } from './inspector'
import { TopBar } from './top-bar'
import { Viewport } from './viewport'

const PANES = ['Settings', 'Gallery']

/** The whole page. A narrow one shows the settings or the gallery, and a wide one both. */
export function App({ playground }: { playground: Playground }): VNode {
  const [pane, setPane] = useState(PANES[0])
  const showProblem = (): void => {
    const { bench } = playground
    bench.layer = layerAt(bench.problem.value?.path ?? [])
    setPane(PANES[0])
    requestAnimationFrame(() => {
      const message = document.querySelector('.problem')
      message?.parentElement
        ?.querySelector<HTMLElement>('.control :is(input, select, button)')
        ?.focus()
      message?.scrollIntoView({ block: 'center' })
    })
  }
  return (
    <PlaygroundContext.Provider value={playground}>
      <div class="app" data-pane={pane}>
        <TopBar />
        <Gallery />
        <Viewport onShowProblem={showProblem} />
        <nav class="panes" aria-label="Panes">
          {PANES.map((name) => (
            <button
              key={name}
              type="button"
              aria-current={name === pane}
              onClick={() => setPane(name)}
            >
              {name}
            </button>
          ))}
        </nav>
        <Inspector />
      </div>
    </PlaygroundContext.Provider>
  )
}
