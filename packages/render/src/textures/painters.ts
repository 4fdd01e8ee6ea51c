import { fractalNoise, smoothstep } from './noise'

/**
 * A procedural built-in texture. x and y run from −1 to 1, with y up. Values are clamped to 0 to 1.
 */
export interface Painter {
  /** Variants along each side of the texture; each particle takes one at random. */
  grid?: number
  alpha(x: number, y: number, variant: number): number
  /** Brightness. Without it the picture is white, so the order of particles does not show. */
  shade?(x: number, y: number, variant: number): number
}

const length = (x: number, y: number): number => Math.sqrt(x * x + y * y)

/** Distance from the edge of a leaf's blade, positive inside. */
function insideLeaf(x: number, y: number): number {
  const along = Math.min(Math.max((y + 0.7) / 1.66, 0), 1)
  const teeth = 0.025 * ((along * 9) % 1)
  return (0.56 - teeth) * Math.sin(Math.PI * along ** 0.72) - Math.abs(x)
}

/** Six arms, each with three pairs of branches at 60°. */
function snowflake(x: number, y: number): number {
  const sixth = Math.PI / 3
  const bearing = Math.abs(((Math.atan2(x, y) + 6.5 * sixth) % sixth) - sixth / 2)
  const along = length(x, y) * Math.cos(bearing)
  const across = length(x, y) * Math.sin(bearing)
  let gap = Math.max(across, along - 0.88)
  for (const fork of [0.25, 0.47, 0.68]) {
    const off = Math.abs((along - fork) * Math.sin(sixth) - across * Math.cos(sixth))
    gap = Math.min(gap, Math.max(off, across - 0.36 * (1 - fork)))
  }
  return smoothstep(0.055, 0.025, gap)
}

export const PAINTERS: Readonly<Record<string, Painter>> = {
  disc: { alpha: (x, y) => smoothstep(1, 0.96, length(x, y)) },
  square: { alpha: () => 1 },
  ring: {
    alpha: (x, y) => smoothstep(0.5, 0.95, length(x, y)) ** 4 * smoothstep(1, 0.95, length(x, y)),
  },
  star: {
    alpha(x, y) {
      const rays = 1 / (1 + 900 * Math.abs(x * y) ** 1.4)
      return rays * smoothstep(1, 0, length(x, y)) + 0.6 * smoothstep(0.55, 0, length(x, y)) ** 2
    },
  },
  snowflake: { alpha: snowflake },
  smoke: {
    grid: 2,
    alpha(x, y, variant) {
      const lumps = fractalNoise(x * 2.1 + variant * 19, y * 2.1)
      const body = smoothstep(0.9, 0.3, length(x, y) + 1.1 * (0.55 - lumps))
      return body * smoothstep(1, 0.7, length(x, y)) * (0.3 + lumps)
    },
    shade: (x, y, variant) => 0.52 + 0.8 * fractalNoise(x * 2.1 + variant * 19, y * 2.1 - 0.15),
  },
  flame: {
    grid: 2,
    alpha(x, y, variant) {
      const height = (y + 1) / 2
      const bent = x + height * 1.1 * (fractalNoise(x * 1.2 + variant * 13, y * 1.3) - 0.5)
      const wisps = fractalNoise(bent * 3.4 + variant * 29, y * 1.3)
      const width = 0.02 + 0.85 * Math.sin(Math.PI * height ** 0.62)
      const body = smoothstep(1, 0.15, Math.abs(bent) / width + 1.2 * (0.5 - wisps))
      return body * smoothstep(0, 0.3, height) * smoothstep(1, 0.75, length(x, y)) * (0.4 + wisps)
    },
  },
  leaf: {
    alpha(x, y) {
      const stalk = y < 0 && y > -0.97 ? 0.035 - Math.abs(x) : 0
      return smoothstep(0, 0.03, Math.max(insideLeaf(x, y), stalk))
    },
    shade(x, y) {
      const rib = smoothstep(0.05, 0.01, Math.abs(x))
      const veins = smoothstep(0.9, 1, Math.cos((y - Math.abs(x) * 0.9) * 19))
      const blade = (x > 0 ? 0.9 : 0.78) + 0.3 * (fractalNoise(x * 3, y * 3) - 0.4)
      return blade * (1 - 0.35 * Math.max(rib, 0.6 * veins))
    },
  },
}
