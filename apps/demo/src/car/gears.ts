/** m/s at which each gear reaches the top of its revs. */
const GEARS = [7, 13, 20, 29, 40, 60]

/** The engine's speed at a road speed in m/s, from 0 at idle to 1 at a change of gear. */
export function revsAt(speed: number): number {
  const pace = Math.abs(speed)
  return pace / (GEARS.find((top) => pace < top) ?? pace)
}
