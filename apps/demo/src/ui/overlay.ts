import { countParticles } from 'mizzle'
import type { Game } from '../game/game'
import { KMH } from '../measures'
import type { Settings } from '../settings/settings'
import type { Store } from '../settings/store'
import { element, setText } from './dom'
import { describeWeather } from './words'

/** ms of frames that each reading of the timings averages, so that it can be read. */
const AVERAGE_OVER = 400

/** The figures that lie over the picture. */
export interface Overlay {
  /** Takes one frame's whole time and the simulation's part of it, in ms. */
  record(frameTime: number, simulationTime: number): void
  update(): void
}

/** Shows the speed, the grip, the weather, the timings and the particle count. */
export function createOverlay({ world, car, frame }: Game, store: Store): Overlay {
  const [speed, gear, grip] = ['speed', 'gear', 'grip'].map((id) => element(id))
  const [frameText, simulationText] = ['frame-time', 'simulation-time'].map((id) => element(id))
  const [particles, tier] = ['particle-count', 'tier'].map((id) => element(id))
  const count = new Intl.NumberFormat('en-GB')
  const sum = { frames: 0, frameTime: 0, simulationTime: 0 }

  function follow(settings: Readonly<Settings>): void {
    setText(element('conditions'), describeWeather(settings))
    element('figures').hidden = !settings.overlay
    document.body.dataset.view = settings.view
  }
  store.subscribe(follow)
  follow(store.settings)

  return {
    record(frameTime, simulationTime) {
      sum.frames++
      sum.frameTime += frameTime
      sum.simulationTime += simulationTime
    },
    update() {
      setText(speed, String(Math.round(Math.abs(frame.car.speed) * KMH)))
      setText(gear, frame.car.reversing ? 'R' : 'D')
      if (sum.frameTime < AVERAGE_OVER) return
      setText(grip, world.components.Drivetrain.grip[car].toFixed(2))
      setText(frameText, (sum.frameTime / sum.frames).toFixed(1))
      setText(simulationText, (sum.simulationTime / sum.frames).toFixed(1))
      setText(particles, count.format(countParticles(world)))
      setText(tier, frame.quality)
      sum.frames = sum.frameTime = sum.simulationTime = 0
    },
  }
}
