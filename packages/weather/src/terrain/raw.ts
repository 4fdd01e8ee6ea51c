import { MizzleError, schema as s, type Vec3 } from 'mizzle'
import { refuseFourByteSamples, type SampleReader, wordReader } from './raw-samples'
import { HIGHEST, LONGEST_SIDE, placeEntries, sideSchema, type Terrain } from './terrain'

/** How to read a RAW heightmap, which has no header. */
export interface RawOptions {
  /** Extent along X and Z, in metres. */
  size: readonly [number, number]
  /** Metres that the least and the greatest possible sample stand for. */
  heightRange: readonly [number, number]
  /** The middle of the field, in metres. */
  center?: Vec3
  /** Samples in a row. Left out with `rows`, the map is taken to be square. */
  columns?: number
  rows?: number
  /** Bits in a sample. Left out, it follows from the number of bytes. */
  bits?: 8 | 16
  /** The order of a 16-bit sample's bytes. Left out, it is `'little'` unless that gives noise. */
  byteOrder?: 'little' | 'big'
}

const level = s.number({ min: -HIGHEST, max: HIGHEST, unit: 'm' })
const rawSchema = s.object({
  ...placeEntries,
  heightRange: s.tuple([level, level], '[lowest, highest] (m)'),
  columns: s.optional(sideSchema),
  rows: s.optional(sideSchema),
  bits: s.optional(s.check(s.number(), (bits) => bits === 8 || bits === 16, '8 or 16')),
  byteOrder: s.optional(s.choice(['little', 'big'])),
})

interface Layout {
  columns: number
  rows: number
  bits: number
}

const DEPTHS = [8, 16]

const bytesOf = ({ columns, rows, bits }: Layout): number => (columns * rows * bits) / 8
const inWords = ({ columns, rows, bits }: Layout): string => `${columns}×${rows} at ${bits} bits`

/** The layouts that keep what was given and come nearest to `length` bytes, below and above. */
function nearestLayouts(length: number, given: Partial<Layout>): Layout[] {
  const layouts = (given.bits ? [given.bits] : DEPTHS).flatMap((bits) => {
    const samples = (length * 8) / bits
    const known = given.columns ?? given.rows
    const side = known ? samples / known : Math.sqrt(samples)
    return [Math.floor(side), Math.ceil(side)]
      .map((whole) => Math.min(Math.max(whole, 2), LONGEST_SIDE))
      .map((whole) => ({ columns: given.columns ?? whole, rows: given.rows ?? whole, bits }))
  })
  return [...new Map(layouts.map((layout) => [inWords(layout), layout])).values()]
}

function findLayout(length: number, given: Partial<Layout>): Layout {
  const fits = (layout: Layout): boolean => bytesOf(layout) === length
  const nearest = nearestLayouts(length, given)
  const layout = nearest.find(fits)
  if (layout) return layout
  const sizes = nearest.map((near) => `${bytesOf(near)} (${inWords(near)})`).join(' or ')
  const square = nearestLayouts(length, {}).find(fits)
  const hint = square ? `. These bytes would fit ${inWords(square)}` : ''
  throw new MizzleError('bytes.length', length, sizes + hint)
}

/** Reads a headerless heightmap of unsigned 8- or 16-bit samples, the northern row first. */
export function terrainFromRaw(
  bytes: ArrayBuffer | ArrayBufferView,
  options: RawOptions,
): Terrain & { heights: Float32Array } {
  if (!ArrayBuffer.isView(bytes) && !(bytes instanceof ArrayBuffer)) {
    throw new MizzleError('bytes', bytes, 'an ArrayBuffer or a typed array')
  }
  const { size, center, heightRange, byteOrder, ...given } = s.parse(rawSchema, options, 'options')
  const { columns, rows, bits } = findLayout(bytes.byteLength, given)
  const view = ArrayBuffer.isView(bytes)
    ? new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new DataView(bytes)
  const read: SampleReader = bits === 8 ? (i) => view.getUint8(i) : wordReader(view, byteOrder)
  if (bits === 8 && !given.bits) refuseFourByteSamples(read, columns * rows)
  const metresPerStep = (heightRange[1] - heightRange[0]) / (2 ** bits - 1)
  const heights = new Float32Array(columns * rows)
  for (let i = 0; i < heights.length; i++) heights[i] = heightRange[0] + read(i) * metresPerStep
  return { size, center, columns, rows, heights }
}
