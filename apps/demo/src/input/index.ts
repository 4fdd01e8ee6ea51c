import type { RunCommand } from '../app/commands'
import { clamp } from '../measures'
import type { Store } from '../settings/store'
import { createGamepad } from './gamepad'
import { type Intent, NO_INTENT } from './intent'
import { createKeyboard } from './keyboard'
import { createLook } from './look'
import { createTouch } from './touch'

const LEVERS = ['throttle', 'brake', 'steer', 'strafe', 'turn', 'glance', 'tilt', 'climb'] as const

/** Listens to every device. The result sums them into one intent, which it reuses. */
export function createInput(
  canvas: HTMLCanvasElement,
  store: Store,
  run: RunCommand,
): () => Intent {
  const devices = [
    createKeyboard(run),
    createGamepad(store, run),
    createTouch(),
    createLook(canvas, store),
  ]
  const intent = { ...NO_INTENT }
  return () => {
    Object.assign(intent, NO_INTENT)
    for (const device of devices) device(intent)
    for (const lever of LEVERS) intent[lever] = clamp(intent[lever], -1, 1)
    return intent
  }
}
