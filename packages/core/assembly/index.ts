// The SIMD kernels. `src/kernels/kernels.ts` says what each does; `src/kernels/scalar` has twins.
export { radial, turbulence, wind, wobble } from './forces'
export { advance, begin, drift, kick } from './motion'
export { condemn, expire, measure, wrap } from './regions'
export { copyRows, draw, drawKeys } from './rows'
export { coast, sweep } from './sweep'
