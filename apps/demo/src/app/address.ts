import { MizzleError } from 'mizzle'
import { spotOf } from '../car'
import type { Game } from '../game/game'
import { readLink, type Shared, writeLink } from '../settings/link'
import type { Store } from '../settings/store'
import type { Notify } from '../ui/toast'

/** ms. Browsers limit how often the address may change, and a slider changes it in every frame. */
const WRITE_DELAY = 300

/** What the address asks for. A bad link gives the defaults, with a message. */
export function readAddress(notify: Notify): Shared {
  try {
    return readLink(location.hash)
  } catch (error) {
    if (!(error instanceof MizzleError)) throw error
    const fault = error.field.replace('settings.', '')
    notify(`The link’s “${fault}” could not be read, so this is the usual rain.`, 'problem')
    return readLink('')
  }
}

/** Puts the settings and the car's place in the address bar, and returns the whole link. */
export function writeAddress(game: Game, store: Store): string {
  const car = game.frame.terrain ? undefined : spotOf(game.world, game.car)
  history.replaceState(null, '', `#${writeLink({ settings: store.settings, car })}`)
  return location.href
}

/** Sets the scene that a link describes, with its weather already on the ground. */
export function openShared(game: Game, store: Store, { settings, car }: Shared): void {
  store.set(settings)
  game.climate.skipBlend()
  game.climate.settleGround()
  if (car) game.placeCar(car)
  game.warmUp()
}

/** Keeps the address a link to what is on show, and follows a link that is pasted over it. */
export function followAddress(game: Game, store: Store, notify: Notify): void {
  let timer = 0
  store.subscribe(() => {
    clearTimeout(timer)
    timer = window.setTimeout(() => writeAddress(game, store), WRITE_DELAY)
  })
  window.addEventListener('hashchange', () => openShared(game, store, readAddress(notify)))
}
