/** The tiers, cheapest first. */
export const QUALITIES = ['low', 'medium', 'high'] as const

/** The name of a tier. */
export type Quality = (typeof QUALITIES)[number]

/** What a tier spends. */
export interface Tier {
  /** Shader variant: 0 lights vertices, 1 lights pixels, 2 adds soft shadows and finer beams. */
  detail: 0 | 1 | 2
  /** The most canvas pixels for each CSS pixel. */
  pixelRatio: number
  /** Particles of weather in a downpour, and the most by which a light fall multiplies that. */
  budget: number
  budgetStretch: number
  /** Where there are few drops, each is drawn so many times wider, and with a longer shutter in s. */
  dropSize: number
  exposure: number
  /** Linear light added to particles, as a share of the sky's, so that those few stand out. */
  dropLight: number
  /** Specks in each layer of weather beyond the particles. */
  farSpecks: number
  /** Metres from the camera within which street lamps light the particles. */
  lampReach: number
  /** Drops on the windscreen. */
  glassDrops: number
  /** Size of the picture of the world, as a share of the canvas. */
  worldScale: number
  /** Size of the picture that wet ground mirrors, as a share of the canvas. */
  reflectionScale: number
  multisample: boolean
  /** Texels along a side of the sun's shadow map. */
  shadowSize: number
  /** Metres within which terrain, buildings and trees have their full detail. */
  detailRange: number
  /** The rear-view mirror is redrawn once in this many frames. */
  mirrorInterval: number
  /** The same for the reflection in the road. */
  reflectionInterval: number
}

/** Every tier's settings. */
export const TIERS: Readonly<Record<Quality, Tier>> = {
  low: {
    detail: 0,
    pixelRatio: 1,
    budget: 4500,
    budgetStretch: 1.7,
    dropSize: 2.6,
    exposure: 1 / 24,
    dropLight: 1.4,
    farSpecks: 0,
    lampReach: 20,
    glassDrops: 200,
    worldScale: 0.625,
    reflectionScale: 0.2,
    multisample: false,
    shadowSize: 512,
    detailRange: 40,
    mirrorInterval: 3,
    reflectionInterval: 3,
  },
  medium: {
    detail: 1,
    pixelRatio: 1,
    budget: 30_000,
    budgetStretch: 1.5,
    dropSize: 1.3,
    exposure: 1 / 48,
    dropLight: 0.6,
    farSpecks: 6000,
    lampReach: 120,
    glassDrops: 500,
    worldScale: 1,
    reflectionScale: 0.35,
    multisample: false,
    shadowSize: 1024,
    detailRange: 90,
    mirrorInterval: 2,
    reflectionInterval: 1,
  },
  high: {
    detail: 2,
    pixelRatio: 2,
    budget: 100_000,
    budgetStretch: 1,
    dropSize: 1,
    exposure: 1 / 60,
    dropLight: 0.3,
    farSpecks: 12_000,
    lampReach: 200,
    glassDrops: 1000,
    worldScale: 1,
    reflectionScale: 0.5,
    multisample: true,
    shadowSize: 2048,
    detailRange: 180,
    mirrorInterval: 1,
    reflectionInterval: 1,
  },
}

/**
 * Whether the cockpit is drawn on the canvas itself, to stay sharp over a smaller picture of the
 * world. Otherwise it is part of that picture, and shares its smoothing and bloom.
 */
export function hasCockpitApart({ worldScale }: Tier): boolean {
  return worldScale < 1
}
