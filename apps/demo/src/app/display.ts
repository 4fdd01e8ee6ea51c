import type { Game } from '../game/game'
import type { Scene } from '../scene'
import { type Quality, TIERS } from '../scene/quality'
import type { Store } from '../settings/store'
import { createGovernor, type Rung } from './governor'

/** Canvas pixels. A dense screen that is also large is drawn below its own resolution. */
const MOST_PIXELS = 4_200_000

/** Draws the game at the right size and quality. */
export interface Display {
  /** Whether the picture on the canvas no longer fits the window or the settings. */
  isStale(): boolean
  draw(): void
  /** Tells the automatic quality how many ms a frame took. */
  record(frameTime: number): void
}

/** Canvas pixels for each CSS pixel. */
export function pixelRatioOf(rung: Rung, deviceRatio: number, cssPixels: number): number {
  const ratio = Math.min(deviceRatio, TIERS[rung.quality].pixelRatio)
  return rung.scale * Math.min(ratio, Math.sqrt(MOST_PIXELS / cssPixels))
}

/** `first` is the tier that automatic quality starts on. */
export function createDisplay(scene: Scene, game: Game, store: Store, first: Quality): Display {
  const governor = createGovernor(first)
  const drawn = { width: 0, height: 0, ratio: 0, settings: store.settings }
  let rung = governor.rung

  function pickRung(): void {
    const { quality } = store.settings
    rung = quality === 'auto' ? governor.rung : { quality, scale: 1 }
    if (rung.quality !== game.frame.quality) game.setQuality(rung.quality)
  }
  const width = (): number => Math.max(1, window.innerWidth)
  const height = (): number => Math.max(1, window.innerHeight)
  // Read in each frame, since a move to another monitor changes the ratio with no event.
  const ratio = (): number => pixelRatioOf(rung, devicePixelRatio, width() * height())
  const isResized = (): boolean =>
    width() !== drawn.width || height() !== drawn.height || ratio() !== drawn.ratio

  store.subscribe(pickRung)
  pickRung()
  return {
    isStale: () => isResized() || drawn.settings !== store.settings,
    draw() {
      if (isResized()) {
        Object.assign(drawn, { width: width(), height: height(), ratio: ratio() })
        scene.resize(drawn.width, drawn.height, drawn.ratio)
      }
      drawn.settings = store.settings
      scene.draw(game.frame)
    },
    record(frameTime) {
      if (store.settings.quality === 'auto' && governor.record(frameTime)) pickRung()
    },
  }
}
