import { isObject, isPixiColour } from '../hosts'
import { plainList } from './point'

/**
 * A colour: `'#f80'`, `'#ff8800'` or either with alpha, `0xff8800`, `[r, g, b, a?]` or
 * `{ r, g, b, a? }` in sRGB with 1 as full, or a `Color` of three.js or Pixi.
 */
export type ColourLike =
  | string
  | number
  | Readonly<ArrayLike<number>>
  | { readonly r: number; readonly g: number; readonly b: number; readonly a?: number }
  | { readonly red: number; readonly green: number; readonly blue: number; readonly alpha: number }

type Channels = Readonly<Record<string, unknown>>

/** The hosts' colours come back from their floats within this share of a byte's step. */
const BYTE_TOLERANCE = 0.01

/** As text if that loses nothing, so that a colour is the same in whichever form it was given. */
function tidy(channels: unknown[]): unknown {
  const bytes = channels.map((channel) => (typeof channel === 'number' ? channel * 255 : NaN))
  const isByte = (byte: number): boolean =>
    byte >= 0 && byte < 255.5 && Math.abs(byte - Math.round(byte)) < BYTE_TOLERANCE
  if (!bytes.every(isByte)) return channels
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`
}

function channelsOf(colour: Channels): Channels {
  // three.js keeps its colours linear.
  if (colour.isColor && typeof colour.getRGB === 'function') return colour.getRGB({}, 'srgb')
  if (isPixiColour(colour))
    return { r: colour.red, g: colour.green, b: colour.blue, a: colour.alpha }
  return colour
}

/** A `ColourLike` as `'#rrggbb'`, `'#rrggbbaa'` or a list. Anything else is returned as it is. */
export function plainColour(value: unknown): unknown {
  if (typeof value === 'string') {
    return /^#[\da-f]{3,4}$/i.test(value) ? value.replace(/\w/g, '$&$&') : value
  }
  if (typeof value === 'number') {
    return value === (value & 0xffffff) ? `#${value.toString(16).padStart(6, '0')}` : value
  }
  if (!isObject(value) || 'length' in value) return plainList(value)
  const { r, g, b, a = 1 } = channelsOf(value)
  if (r === undefined) return value
  return tidy(a === 1 ? [r, g, b] : [r, g, b, a])
}

const toLinear = (srgb: number): number =>
  srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4

/** An opaque `ColourLike` as three channels in `space`. A list is taken to be in it already. */
export function plainRgb(value: unknown, space: 'linear' | 'srgb'): unknown {
  if (isObject(value) && 'length' in value) return plainList(value)
  const colour = plainColour(value)
  const isText = typeof colour === 'string' && /^#[\da-f]{6}$/i.test(colour)
  const channels = isText ? colour.match(/\w\w/g)?.map((byte) => Number(`0x${byte}`) / 255) : colour
  if (!Array.isArray(channels) || channels.length !== 3) return value
  return space === 'linear' && channels.every(Number.isFinite) ? channels.map(toLinear) : channels
}
