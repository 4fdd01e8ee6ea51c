/** sRGB red, green and blue, 0–1. */
export type Rgb = readonly [number, number, number]

/** The channels of the pattern texture, and `metal`, which has none and mirrors the sky. */
export const Pattern = { none: 0, stone: 1, slate: 2, brick: 3, plaster: 4, metal: 5 } as const

/** How a surface looks. */
export interface Paint {
  colour: Rgb
  pattern?: number
  /** How many times smaller than usual the pattern is. */
  fineness?: number
  /** 0 is matt and 1 is polished. */
  gloss?: number
  /** How brightly it shines while its switch is on; 1 is about as bright as daylight. */
  glow?: number
  switch?: number
}

/** The colour that `0xrrggbb` stands for. */
export function rgb(hex: number): Rgb {
  return [(hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255]
}

/** A paint of the colour `0xrrggbb`. */
export function paint(hex: number, finish: Omit<Paint, 'colour'> = {}): Paint {
  return { colour: rgb(hex), ...finish }
}

/** One of a list, by a number from 0 to 1; whole numbers are ignored. */
export function pick<T>(list: readonly T[], share: number): T {
  return list[Math.floor((share % 1) * list.length)]
}

/** Paints that more than one model uses. */
export const IRON = paint(0x22302e, { gloss: 0.4 })
export const DRESSED_STONE = paint(0xbdb09a, { pattern: Pattern.plaster })
export const PILLAR_BOX_RED = paint(0xc22a22, { gloss: 0.5 })
export const WHITE_WOOD = paint(0xe6e0d2)
export const CHROME = paint(0xb8bcc0, { gloss: 1, pattern: Pattern.metal })
export const RUBBER = paint(0x1e1e20, { gloss: 0.15 })

/** The colour of the street lamps. */
export const LAMPLIGHT = rgb(0xffc178)
/** The colour of the filling station's lamps and the fountain's. */
export const TUBE_LIGHT = rgb(0xd8f4ee)
