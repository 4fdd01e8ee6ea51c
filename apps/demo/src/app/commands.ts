import type { Game } from '../game/game'
import { PRESET_NAMES, PRESETS, type PresetName, presetOf } from '../settings/presets'
import { SHORTCUTS, type ShortcutName } from '../settings/shortcuts'
import type { Store } from '../settings/store'
import type { Menu } from '../ui/menu'
import type { Panel } from '../ui/panel'
import type { Notify } from '../ui/toast'
import { describeChange } from '../ui/words'

type Action = 'reset' | 'panel' | 'pause' | 'nextPreset' | 'previousPreset'
/** Something that one press of a key or a button does. */
export type Command = ShortcutName | Action
/** Carries out a command. */
export type RunCommand = (command: Command) => void

/** Blends into a preset's weather, and lets the ground catch up with it. */
export function choosePreset(game: Game, store: Store, name: PresetName): void {
  store.set(PRESETS[name])
  game.climate.hurryGround()
}

/** The commands that the keyboard, the gamepad and the toolbar share. */
export function createCommands(
  game: Game,
  store: Store,
  { menu, panel, notify }: { menu: Menu; panel: Panel; notify: Notify },
): RunCommand {
  function stepPreset(step: number): void {
    const index = PRESET_NAMES.indexOf(presetOf(store.settings) ?? 'rain') + step
    choosePreset(game, store, PRESET_NAMES[(index + PRESET_NAMES.length) % PRESET_NAMES.length])
  }
  const actions: Record<Action, () => void> = {
    reset: () => game.placeCar(),
    panel: panel.toggle,
    pause: menu.toggle,
    nextPreset: () => stepPreset(1),
    previousPreset: () => stepPreset(-1),
  }
  const isAction = (command: Command): command is Action => command in actions

  return (command) => {
    if (menu.isOpen && command !== 'pause') return
    if (isAction(command)) {
      actions[command]()
    } else if (command === 'autopilot' && !game.world.land.tour) {
      notify('The autopilot needs a road')
    } else {
      const change = SHORTCUTS[command](store.settings)
      store.set(change)
      notify(describeChange(change))
    }
  }
}
