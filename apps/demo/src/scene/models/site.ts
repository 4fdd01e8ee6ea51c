import type { Point, Spot, Triangles } from '../../world'
import { EVERY_PASS, type Part, type Placement, SEEN } from '../render/part'
import { Builder, Cursor } from './builder'
import { Glows } from './glows'
import type { Rgb } from './paint'

/** Metres along a side of the squares by which models are grouped, to be culled together. */
const PLOT_M = 32
const MIRRORS = ['reflection', 'rear'] as const

/** Lamplight on the ground, to be baked into the lamp map. */
export interface Pool {
  x: number
  z: number
  colour: Rgb
  /** At its middle; 1 is about as bright as daylight. */
  brightness: number
  /** Metres from the lamp to the ground, which sets how far it spreads. */
  height: number
}

/** What a model is drawn with. */
export interface Kit {
  cursor: Cursor
  solid: Builder
  /** Posts, chimneys and the like, left out far away. */
  fittings: Builder
  /** Small things, drawn only close by and never in reflections. */
  trim: Builder
  decals: Builder
  glows: Glows
  /** Lights the ground under a point of the cursor's frame. */
  shine(point: Point, colour: Rgb, brightness: number): void
}

/** Gathers the models that stand still. */
export class Site {
  readonly pools: Pool[] = []
  private readonly cursor = new Cursor()
  private readonly kits = new Map<string, Kit>()

  /** Runs `draw` standing on a spot, with +Z the way that the spot faces. */
  build(spot: Spot, draw: (kit: Kit) => void): void {
    const key = [0, 2].map((axis) => Math.round(spot.position[axis] / PLOT_M)).join()
    const kit = this.kits.get(key) ?? this.createKit()
    this.kits.set(key, kit)
    this.cursor.on(spot, () => draw(kit))
  }

  /** The triangles of all that is solid, for the weather to land on. */
  meshes(): Triangles[] {
    const builders = [...this.kits.values()].flatMap((kit) => [kit.solid, kit.fittings, kit.trim])
    return builders.flatMap((builder) => builder.triangles() ?? [])
  }

  /** Everything that was built, to be drawn. */
  finish(placement: Placement): Part[] {
    return [...this.kits.values()].flatMap(({ solid, fittings, trim, decals, glows }) => {
      const layers = [
        [solid, { material: 'solid', passes: EVERY_PASS, range: 8 }],
        [fittings, { material: 'solid', passes: ['main', 'shadow'], range: 1.2 }],
        [fittings, { material: 'solid', passes: MIRRORS, range: 1.2, leastDetail: 1 }],
        [trim, { material: 'solid', passes: ['main', 'shadow'], range: 0.6, leastDetail: 1 }],
        [decals, { material: 'decal', passes: SEEN, range: 3 }],
        [glows, { material: 'glow', passes: SEEN, range: 5 }],
      ] as const
      return layers.flatMap(([builder, part]) => {
        const shape = builder.finish()
        return shape ? [{ ...shape, placement, ...part }] : []
      })
    })
  }

  private createKit(): Kit {
    const { cursor, pools } = this
    return {
      cursor,
      solid: new Builder(cursor),
      fittings: new Builder(cursor),
      trim: new Builder(cursor),
      decals: new Builder(cursor),
      glows: new Glows(cursor),
      shine(point, colour, brightness) {
        const [x, y, z] = cursor.place(point)
        pools.push({ x, z, colour, brightness, height: y - cursor.floor })
      },
    }
  }
}
