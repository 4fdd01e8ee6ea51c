import type { Game } from '../game/game'
import type { Store } from '../settings/store'
import { element } from './dom'
import { buildPane } from './pane'

/** The side panel with every setting in it. */
export interface Panel {
  toggle(): void
}

/** The panel starts shut, and its controls are built when it is first opened. */
export function createPanel(game: Game, store: Store): Panel {
  const panel = element('panel')
  let isBuilt = false
  function toggle(): void {
    panel.hidden = !panel.hidden
    element('do-panel').ariaExpanded = String(!panel.hidden)
    document.body.classList.toggle('panel-open', !panel.hidden)
    if (!panel.hidden) document.exitPointerLock?.()
    if (!isBuilt) buildPane(element('pane'), game, store)
    isBuilt = true
  }
  // A list that keeps the focus would take the driving keys as letters to search for.
  panel.addEventListener('change', ({ target }) => {
    if (target instanceof HTMLSelectElement && target.matches(':hover')) target.blur()
  })
  return { toggle }
}
