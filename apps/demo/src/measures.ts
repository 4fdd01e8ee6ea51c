/** m/s². */
export const GRAVITY = 9.81
/** km/h in 1 m/s. */
export const KMH = 3.6

/** Radians in a degree. */
export const DEGREE = Math.PI / 180

/** `value`, kept from `least` to `most`. */
export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}

/** The shortest turn from one angle to another, in radians. */
export function turnBetween(from: number, to: number): number {
  return Math.atan2(Math.sin(to - from), Math.cos(to - from))
}

/** Moves `value` towards `target` by at most `step`. */
export function approach(value: number, target: number, step: number): number {
  return value + clamp(target - value, -step, step)
}

/** The share of a gap that closes in `dt` seconds, when it falls to 1/e in `lag` seconds. */
export function easing(dt: number, lag: number): number {
  return 1 - Math.exp(-dt / lag)
}

/** The value a share `t` of the way from `a` to `b`. */
export function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t
}

/** Eases from 0 at `from` to 1 at `to`, which may be the smaller. */
export function ease(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from), 0, 1)
  return t * t * (3 - 2 * t)
}
