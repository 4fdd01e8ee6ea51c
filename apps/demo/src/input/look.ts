import type { Store } from '../settings/store'
import { isDriving } from '../views/viewpoint'
import type { Device } from './intent'

/** Radians for each CSS pixel. */
const MOUSE_RATE = 0.0026
const DRAG_RATE = 0.005

/** Turns the view by a drag on the picture. Out of the car, a click also captures the mouse. */
export function createLook(canvas: HTMLCanvasElement, store: Store): Device {
  let drag: { id: number; x: number; y: number } | undefined
  let left = 0
  let up = 0
  const isLocked = (): boolean => document.pointerLockElement === canvas

  canvas.addEventListener('pointerdown', (event) => {
    if (isLocked() || event.button !== 0) return
    drag = { id: event.pointerId, x: event.clientX, y: event.clientY }
    canvas.setPointerCapture(event.pointerId)
  })
  canvas.addEventListener('pointermove', (event) => {
    if (isLocked()) {
      left -= event.movementX * MOUSE_RATE
      up -= event.movementY * MOUSE_RATE
    } else if (event.pointerId === drag?.id) {
      left -= (event.clientX - drag.x) * DRAG_RATE
      up -= (event.clientY - drag.y) * DRAG_RATE
      drag.x = event.clientX
      drag.y = event.clientY
    }
  })
  canvas.addEventListener('lostpointercapture', () => {
    drag = undefined
  })
  canvas.addEventListener('pointerup', ({ pointerType, button }) => {
    if (pointerType !== 'mouse' || button !== 0 || isDriving(store.settings.view)) return
    // Where the browser refuses the lock, dragging still works.
    if (!isLocked()) canvas.requestPointerLock?.()?.catch(() => {})
  })
  const freeInCar = (): void => {
    if (isLocked() && isDriving(store.settings.view)) document.exitPointerLock()
  }
  store.subscribe(freeInCar)
  // A lock is granted a moment after it is asked for, when the view may have changed.
  document.addEventListener('pointerlockchange', freeInCar)

  return (intent) => {
    intent.lookLeft += left
    intent.lookUp += up
    intent.isLooking ||= drag !== undefined
    left = up = 0
  }
}
