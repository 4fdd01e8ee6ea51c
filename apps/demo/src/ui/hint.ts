import type { Store } from '../settings/store'
import { isDriving } from '../views/viewpoint'
import { element } from './dom'

/** Shows the line on the controls until a while after they are first used, and in each new mode. */
export function bindHint(store: Store): void {
  const hint = element('hint')
  const retire = (): void => hint.classList.add('used')
  window.addEventListener('keydown', retire)
  element('touch').addEventListener('pointerdown', retire)
  store.subscribe(({ view }, before) => {
    if (view === before.view || (isDriving(view) && isDriving(before.view))) return
    for (const animation of hint.getAnimations()) animation.currentTime = 0
  })
}
