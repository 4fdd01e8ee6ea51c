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
  /** Particles of weather. */
  budget: number
  /** Specks in each layer of weather beyond the particles. */
  farSpecks: number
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
    budget: 6000,
    farSpecks: 500,
    glassDrops: 200,
    worldScale: 2 / 3,
    reflectionScale: 0.2,
    multisample: false,
    shadowSize: 512,
    detailRange: 40,
    mirrorInterval: 4,
    reflectionInterval: 2,
  },
  medium: {
    detail: 1,
    pixelRatio: 1,
    budget: 30_000,
    farSpecks: 6000,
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
    farSpecks: 12_000,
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
