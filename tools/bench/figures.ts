import { engines } from './engines/index.ts'
import type { Case, Measurement } from './types.ts'

/** Three significant figures, or a whole number if it has more. */
export function figure(value: number) {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 }
  return value.toLocaleString('en-GB', digits)
}

/** Median nanoseconds for each live particle, so that unequal counts compare fairly. */
export const nanosEach = ({ median = NaN, live = NaN }: Measurement) => (1e6 * median) / live

/** What sets a case apart from the others of its scenario at the same count. */
export const labelOf = ({ engine, variant }: Case) => variant ?? engines[engine].label

/** A warning to put beside a figure, if the renderer of that name is not a GPU. */
export const softwareMark = (renderer = '') =>
  /swiftshader|llvmpipe|software|basic render/i.test(renderer) ? ' (software rendering)' : ''
