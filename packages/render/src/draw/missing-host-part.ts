import { MizzleError } from 'mizzle'

/** The error for a private part of a host that Mizzle relies on, and that a new release has dropped. */
export function missingHostPart(host: 'three' | 'pixi.js', part: string): MizzleError {
  const allowed = `there, as Mizzle needs it: update Mizzle, or go back to an earlier ${host}`
  return new MizzleError(`${host}: ${part}`, undefined, allowed)
}
