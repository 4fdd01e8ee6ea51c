import { clamp } from '../measures'
import { element } from '../ui/dom'
import type { Device } from './intent'

/** The share of the steering strip's half-width at which the lock is full. */
const FULL_LOCK_AT = 0.7

/** Follows one finger on a control: `move` gets each of its events, then `null` as it lifts. */
function track(control: HTMLElement, move: (event: PointerEvent | null) => void): void {
  let finger: number | undefined
  const release = (): void => {
    finger = undefined
    control.classList.remove('held')
    move(null)
  }
  control.addEventListener('pointerdown', (event) => {
    finger = event.pointerId
    control.setPointerCapture(finger)
    control.classList.add('held')
    move(event)
  })
  control.addEventListener('pointermove', (event) => {
    if (event.pointerId === finger) move(event)
  })
  control.addEventListener('lostpointercapture', (event) => {
    if (event.pointerId === finger) release()
  })
  control.addEventListener('contextmenu', (event) => event.preventDefault())
  window.addEventListener('blur', release)
}

/** Works the on-screen steering and pedals, which a touch shows and a key hides. */
export function createTouch(): Device {
  const show = (isShown: boolean): boolean => document.body.classList.toggle('touch', isShown)
  show(matchMedia('(pointer: coarse)').matches)
  window.addEventListener('pointerdown', ({ pointerType }) => pointerType === 'touch' && show(true))
  window.addEventListener('keydown', ({ target }) => target === document.body && show(false))

  const held = { throttle: false, brake: false, action: false }
  for (const name of ['throttle', 'brake', 'action'] as const) {
    track(element(`touch-${name}`), (event) => {
      held[name] = event !== null
    })
  }
  const strip = element('touch-steer')
  let steer = 0
  track(strip, (event) => {
    const { left, width } = strip.getBoundingClientRect()
    const offset = event ? (left + width / 2 - event.clientX) / (width / 2) : 0
    steer = clamp(offset / FULL_LOCK_AT, -1, 1)
    strip.style.setProperty('--steer', String(-steer))
  })

  return (intent) => {
    intent.throttle += Number(held.throttle)
    intent.brake += Number(held.brake)
    intent.action ||= held.action
    intent.steer += steer
    intent.turn += steer
  }
}
