import type { Game } from '../game/game'
import type { Store } from '../settings/store'
import { createMix, readMix } from './mix'
import { createVoices, type Voices } from './voices'

const VOLUME = 0.7
/** m/s lost to a knock that is just heard, and to one that is as loud as they get. */
const KNOCK = { least: 0.8, most: 9 }

/** The demo's sound. */
export interface Sound {
  /** Plays what the game's last step made. */
  update(): void
  setPaused(isPaused: boolean): void
}

/** Sound that starts at the first key press or tap, since browsers allow none before. */
export function createSound(game: Game, store: Store): Sound {
  const mix = createMix()
  let context: AudioContext | undefined
  let voices: Voices | undefined
  let isPaused = false

  const isWanted = (): boolean => !(store.settings.muted || isPaused || document.hidden)
  function sync(): void {
    const change = isWanted() ? context?.resume() : context?.suspend()
    // With no device to play on, the demo goes on in silence.
    change?.catch(() => {})
  }
  function wake(): void {
    const isAllowed = navigator.userActivation?.hasBeenActive ?? true
    if (!context && isAllowed && isWanted() && typeof AudioContext !== 'undefined') {
      context = new AudioContext()
      const master = new GainNode(context, { gain: VOLUME })
      master.connect(new DynamicsCompressorNode(context)).connect(context.destination)
      voices = createVoices(context, master)
    }
    if (context?.state !== 'running') sync()
  }
  for (const type of ['keydown', 'click', 'pointerup']) window.addEventListener(type, wake)
  document.addEventListener('visibilitychange', sync)
  store.subscribe((now, before) => now.muted !== before.muted && sync())

  return {
    update() {
      if (!voices || context?.state !== 'running') return
      readMix(mix, game)
      voices.play(mix)
      if (game.storm.clap > 0) voices.thunder(game.storm.clap)
      const knock = game.world.components.Chassis.knock[game.car]
      if (knock > KNOCK.least) voices.knock(Math.min(1, knock / KNOCK.most))
    },
    setPaused(value) {
      isPaused = value
      sync()
    },
  }
}
