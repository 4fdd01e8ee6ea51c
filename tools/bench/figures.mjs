import { engines } from './engines/index.mjs'

/** Three significant figures, or a whole number if it has more. */
export function figure(value) {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 }
  return value.toLocaleString('en-GB', digits)
}

/** Median nanoseconds for each live particle, so that unequal counts compare fairly. */
export const nanosEach = ({ median, live }) => (1e6 * median) / live

/** What sets a case apart from the others of its scenario at the same count. */
export const labelOf = ({ engine, variant }) => variant ?? engines[engine].label

/** A warning to put beside a figure, if the renderer of that name is not a GPU. */
export const softwareMark = (renderer = '') =>
  /swiftshader|llvmpipe|software|basic render/i.test(renderer) ? ' (software rendering)' : ''
