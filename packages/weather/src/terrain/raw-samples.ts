import { MizzleError } from 'mizzle'

// A RAW file does not say how it is encoded. But ground is smooth, and misread ground is noise.

/** Gives the `i`th sample of a map. */
export type SampleReader = (i: number) => number

/** The fewest and the most samples from which the encoding is guessed. */
const MIN_JUDGED = 256
const MAX_JUDGED = 65_536
/** A reading is taken for the right one if the other is this many times rougher. */
const CLEARLY = 2
/** A mean step between 8-bit samples, as a share of their range, that no ground has. */
const NOISE = 0.15

/** The mean step from one sample to the next about a map's middle, and the range of those samples. */
function measureSteps(read: SampleReader, count: number): { step: number; range: number } {
  const judged = Math.min(count, MAX_JUDGED)
  const first = (count - judged) >> 1
  let steps = 0
  let least = read(first)
  let most = least
  for (let i = first + 1; i < first + judged; i++) {
    const sample = read(i)
    steps += Math.abs(sample - read(i - 1))
    least = Math.min(least, sample)
    most = Math.max(most, sample)
  }
  return { step: steps / judged, range: most - least }
}

function roughness(read: SampleReader, count: number): number {
  const { step, range } = measureSteps(read, count)
  return range > 0 ? step / range : 0
}

/** Reads 16-bit samples. With no `byteOrder`, it is little-endian unless that is clearly noise. */
export function wordReader(view: DataView, byteOrder?: 'little' | 'big'): SampleReader {
  const little: SampleReader = (i) => view.getUint16(2 * i, true)
  const big: SampleReader = (i) => view.getUint16(2 * i, false)
  if (byteOrder) return byteOrder === 'big' ? big : little
  const count = view.byteLength / 2
  const isBig = count >= MIN_JUDGED && roughness(little, count) > CLEARLY * roughness(big, count)
  return isBig ? big : little
}

/**
 * A square of 32-bit samples has as many bytes as one of 8 bits and twice the side. It shows as
 * noise in which every fourth byte is smooth.
 */
export function refuseFourByteSamples(read: SampleReader, count: number): void {
  if (count < MIN_JUDGED) return
  const { step } = measureSteps(read, count)
  const isSmooth = (byte: number): boolean =>
    measureSteps((i) => read(4 * i + byte), count >> 2).step < step / CLEARLY
  if (step < NOISE * 255 || ![0, 1, 2, 3].some(isSmooth)) return
  const allowed = '8- or 16-bit samples, and these look like 32. To read them as 8, give bits: 8'
  throw new MizzleError('bytes.length', count, `that of ${allowed}`)
}
