import type { Command, RunCommand } from '../app/commands'
import type { Store } from '../settings/store'
import { isDriving } from '../views/viewpoint'
import type { Device } from './intent'

/** Indices of the standard mapping. */
const BUTTON = { a: 0, leftBumper: 4, rightBumper: 5, leftTrigger: 6, rightTrigger: 7, stick: 10 }
const AXIS = { leftX: 0, leftY: 1, rightX: 2, rightY: 3 }
const COMMANDS: readonly (readonly [button: number, command: Command])[] = [
  [1, 'reset'],
  [2, 'autopilot'],
  [3, 'view'],
  [9, 'pause'],
  [12, 'headlights'],
  [13, 'wipers'],
  [14, 'previousPreset'],
  [15, 'nextPreset'],
]
/** The share of a stick's or a trigger's travel that does nothing, since none rests at zero. */
const STICK_SLACK = 0.14
const TRIGGER_SLACK = 0.04

function pastSlack(value: number | undefined, slack: number): number {
  if (value === undefined || !(Math.abs(value) > slack)) return 0
  return (value - Math.sign(value) * slack) / (1 - slack)
}

/** Positive to the left and up. Squared, for fine control near the middle. */
function stick(pad: Gamepad, axis: number): number {
  const value = pastSlack(pad.axes[axis], STICK_SLACK)
  return -value * Math.abs(value)
}

function button(pad: Gamepad, index: number): number {
  return pastSlack(pad.buttons[index]?.value, TRIGGER_SLACK)
}

function connectedPads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads()
  } catch {
    // Missing on an insecure page, and refused in a frame that has not been given the feature.
    return []
  }
}

/** Polls every gamepad that has the standard layout. */
export function createGamepad(store: Store, run: RunCommand): Device {
  const wasDown = new Set<number>()
  return (intent) => {
    const pads = connectedPads().filter((pad): pad is Gamepad => pad?.mapping === 'standard')
    for (const pad of pads) {
      const ahead = isDriving(store.settings.view) ? 0 : stick(pad, AXIS.leftY)
      intent.throttle += button(pad, BUTTON.rightTrigger) + Math.max(0, ahead)
      intent.brake += button(pad, BUTTON.leftTrigger) + Math.max(0, -ahead)
      intent.steer += stick(pad, AXIS.leftX)
      intent.strafe += stick(pad, AXIS.leftX)
      intent.turn += stick(pad, AXIS.rightX)
      intent.glance += stick(pad, AXIS.rightX)
      intent.tilt += stick(pad, AXIS.rightY)
      intent.climb += button(pad, BUTTON.rightBumper) - button(pad, BUTTON.leftBumper)
      intent.action ||= button(pad, BUTTON.a) > 0
      intent.hurry ||= button(pad, BUTTON.stick) > 0
    }
    for (const [index, command] of COMMANDS) {
      const isDown = pads.some((pad) => button(pad, index) > 0)
      if (isDown && !wasDown.has(index)) run(command)
      if (isDown) wasDown.add(index)
      else wasDown.delete(index)
    }
  }
}
