import { RenderTarget, TextureSource } from 'pixi.js'
import { MIRROR } from '../models/cockpit'
import type { Tier } from '../quality'

/** The rear-view mirror's picture, as a share of the width of the world's. */
const REAR_SHARE = 0.24
const BLOOM_SHARE = 0.2

function createTarget(options: {
  depth?: boolean
  antialias?: boolean
  nearest?: boolean
}): RenderTarget {
  const texture = new TextureSource({
    width: 1,
    height: 1,
    antialias: options.antialias,
    scaleMode: options.nearest ? 'nearest' : 'linear',
  })
  return new RenderTarget({ colorTextures: [texture], depth: options.depth })
}

/** The pictures that one frame is built from. */
export class Targets {
  readonly main: RenderTarget
  readonly reflection = createTarget({ depth: true })
  /** The reflection, smeared as rough wet tarmac shows it. */
  readonly streaks = createTarget({})
  readonly rear: RenderTarget
  readonly shadow = createTarget({ depth: true, nearest: true })
  readonly halfBloom = createTarget({})
  readonly bloom = createTarget({})

  constructor(private readonly tier: Tier) {
    this.main = createTarget({ depth: true, antialias: tier.multisample })
    this.rear = createTarget({ depth: true, antialias: tier.multisample })
    this.shadow.resize(tier.shadowSize, tier.shadowSize)
  }

  /** Fits them to a screen of so many pixels. */
  resize(width: number, height: number): void {
    const { worldScale, reflectionScale } = this.tier
    const fit = (target: RenderTarget, share: number, tall = height): void =>
      target.resize(Math.ceil(width * share), Math.ceil(tall * share))
    fit(this.main, worldScale)
    fit(this.reflection, reflectionScale)
    fit(this.streaks, reflectionScale)
    fit(this.halfBloom, BLOOM_SHARE)
    fit(this.bloom, BLOOM_SHARE)
    fit(this.rear, worldScale * REAR_SHARE, (width * MIRROR.height) / MIRROR.width)
  }

  destroy(): void {
    const { main, reflection, streaks, rear, shadow, halfBloom, bloom } = this
    for (const target of [main, reflection, streaks, rear, shadow, halfBloom, bloom]) {
      const texture = target.colorTexture
      target.destroy()
      texture.destroy()
    }
  }
}
