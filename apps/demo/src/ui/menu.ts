import { writeAddress } from '../app/address'
import type { Sound } from '../audio/sound'
import type { Game } from '../game/game'
import { QUALITY_CHOICES, VIEWS } from '../settings/settings'
import type { Store } from '../settings/store'
import { element } from './dom'
import type { Notify } from './toast'
import { VIEW_NAMES } from './words'

/** The pause menu. The game stands still while it is open. */
export interface Menu {
  readonly isOpen: boolean
  toggle(): void
}

/** Fills an element with one button for each value of a setting. */
function addChoices<Key extends 'view' | 'quality'>(
  store: Store,
  key: Key,
  values: readonly Store['settings'][Key][],
  nameOf: (value: Store['settings'][Key]) => string,
): void {
  for (const value of values) {
    const button = element(`choose-${key}`).appendChild(document.createElement('button'))
    button.textContent = nameOf(value)
    button.addEventListener('click', () => store.set({ [key]: value }))
    const follow = (): void => {
      button.ariaPressed = String(store.settings[key] === value)
    }
    store.subscribe(follow)
    follow()
  }
}

async function copyLink(link: string, notify: Notify): Promise<void> {
  try {
    await navigator.clipboard.writeText(link)
    notify('Link copied')
  } catch {
    notify('The link is in the address bar')
  }
}

/** Wires the menu's buttons. */
export function createMenu(game: Game, store: Store, sound: Sound, notify: Notify): Menu {
  const dialog = element('menu', HTMLDialogElement)
  function toggle(): void {
    if (dialog.open) dialog.close()
    else dialog.showModal()
    if (dialog.open) document.exitPointerLock?.()
    sound.setPaused(dialog.open)
  }
  dialog.addEventListener('close', () => sound.setPaused(dialog.open))
  dialog.addEventListener('click', ({ target }) => target === dialog && toggle())
  element('resume').addEventListener('click', toggle)
  for (const button of document.querySelectorAll('[data-share]')) {
    button.addEventListener('click', () => {
      dialog.close()
      copyLink(writeAddress(game, store), notify)
    })
  }
  addChoices(store, 'view', VIEWS, (view) => VIEW_NAMES[view])
  addChoices(store, 'quality', QUALITY_CHOICES, (name) => name[0].toUpperCase() + name.slice(1))
  return {
    get isOpen() {
      return dialog.open
    },
    toggle,
  }
}
