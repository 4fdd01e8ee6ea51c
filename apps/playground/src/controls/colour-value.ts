import { asList, type Json } from '../work/json'

/** A colour as it is edited. */
export interface Shade {
  /** `#rrggbb`. */
  hex: string
  /** From 0 to 1. */
  alpha: number
  /** What the channels are multiplied by, from 1 up. */
  glow: number
}

const HEX = /^#[0-9a-f]{6}([0-9a-f]{2})?$/i

function rounded(value: number): number {
  return Number(value.toFixed(3))
}

function byteOf(share: number): string {
  return Math.round(Math.min(Math.max(share, 0), 1) * 255)
    .toString(16)
    .padStart(2, '0')
}

/** Red, green, blue and alpha, with 1 as full. What is no colour gives white. */
export function channelsOf(colour: Json | undefined): number[] {
  const given =
    typeof colour === 'string' && HEX.test(colour)
      ? (colour.slice(1).match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16) / 255)
      : asList(colour)
  return [0, 1, 2, 3].map((i) => (typeof given[i] === 'number' ? given[i] : 1))
}

/** Splits channels into what a colour picker can show and what it cannot. */
export function shadeOf([r, g, b, a]: readonly number[]): Shade {
  const glow = Math.max(1, r, g, b)
  const hex = `#${[r, g, b].map((channel) => byteOf(channel / glow)).join('')}`
  return { hex, alpha: Number(a.toFixed(2)), glow: rounded(glow) }
}

/** A shade in the shortest form that an effect takes. */
export function colourOf({ hex, alpha, glow }: Shade): Json {
  if (glow === 1) return alpha === 1 ? hex : hex + byteOf(alpha)
  const rgb = channelsOf(hex).slice(0, 3)
  const glowing = rgb.map((channel) => rounded((channel * glow) / (Math.max(...rgb) || 1)))
  return alpha === 1 ? glowing : [...glowing, alpha]
}

/** A colour for a style sheet, without its glow. */
export function cssOf(colour: Json | undefined): string {
  const { hex, alpha } = shadeOf(channelsOf(colour))
  return hex + byteOf(alpha)
}
