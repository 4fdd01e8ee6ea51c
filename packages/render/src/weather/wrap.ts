/** The modulo operation, whose result is never negative. */
export function wrap(value: number, period: number): number {
  return value - Math.floor(value / period) * period
}
