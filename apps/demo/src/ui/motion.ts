import type { Storm } from '../weather/lightning'

/** Keeps the lightning off for as long as the visitor's system asks for reduced motion. */
export function followReducedMotion(storm: Storm): void {
  const preference = matchMedia('(prefers-reduced-motion: reduce)')
  const follow = (): void => {
    storm.isCalmed = preference.matches
  }
  preference.addEventListener('change', follow)
  follow()
}
