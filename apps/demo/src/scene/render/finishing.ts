import { vec3 } from 'gl-matrix'
import { Container, type RenderTarget, type Texture, UniformGroup } from 'pixi.js'
import type { Tier } from '../quality'
import { createGeometry, quadIndices } from './geometry'
import type { MeshMaker } from './materials'
import type { Studio } from './studio'
import type { Targets } from './targets'

/** Half the length of a streak on wet tarmac, as a share of the picture's height. */
const STREAK_REACH = 0.05
const BLOOM = { reach: 0.045, threshold: 0.6 }
const BACKDROP = [0.035, 0.04, 0.05, 1]

interface Blur {
  root: Container
  /** Across, up and threshold: the shader's `uBlur`. */
  settings: Float32Array
  target: RenderTarget
}

/** The passes that work on whole pictures: blurs, and the last one, to the canvas. */
export class Finishing {
  private readonly quad = createGeometry(
    { aPosition: 2 },
    [-1, 1, 1, 1, -1, -1, 1, -1],
    quadIndices(1),
  )
  private readonly blurs: Record<'streaks' | 'across' | 'up', Blur>
  private readonly screen = new Container()
  private readonly glass: Container

  constructor(
    private readonly studio: Studio,
    private readonly tier: Tier,
    targets: Targets,
    makeMesh: MeshMaker,
  ) {
    const createBlur = (source: RenderTarget, target: RenderTarget): Blur => {
      const settings = new Float32Array(3)
      const blur = new UniformGroup({ uBlur: { type: 'vec3<f32>', value: settings } })
      const mesh = makeMesh('blur', this.quad, tier.detail, { uPicture: source.colorTexture, blur })
      return { root: new Container({ children: [mesh] }), settings, target }
    }
    this.blurs = {
      streaks: createBlur(targets.reflection, targets.streaks),
      across: createBlur(targets.main, targets.halfBloom),
      up: createBlur(targets.halfBloom, targets.bloom),
    }
    const pictures = { uPicture: targets.main.colorTexture, uBloom: targets.bloom.colorTexture }
    const { geometry, pane } = studio.drops
    this.glass = makeMesh('glass', geometry, tier.detail, { ...pictures, model: pane.group })
    this.screen.addChild(makeMesh('present', this.quad, tier.detail, pictures), this.glass)
  }

  /** Smears the reflection into streaks. */
  smear(): void {
    this.blur(this.blurs.streaks, 0, STREAK_REACH, 0)
  }

  /** Puts the picture of the world in an area of the canvas, which the first screen clears. */
  present(area: Texture, isFirst: boolean, hasDrops: boolean): void {
    if (this.tier.detail > 0) {
      this.blur(this.blurs.across, (BLOOM.reach * area.height) / area.width, 0, BLOOM.threshold)
      this.blur(this.blurs.up, 0, BLOOM.reach, 0)
    }

    this.glass.visible = hasDrops
    this.studio.renderer.render({
      container: this.screen,
      target: area,
      clear: isFirst,
      clearColor: BACKDROP,
    })
  }

  destroy(): void {
    for (const root of [this.screen, ...Object.values(this.blurs).map((blur) => blur.root)]) {
      for (const mesh of root.children as ReturnType<MeshMaker>[]) mesh.shader?.destroy()
      root.destroy({ children: true })
    }
    this.quad.destroy(true)
  }

  private blur(
    { root, settings, target }: Blur,
    across: number,
    up: number,
    threshold: number,
  ): void {
    vec3.set(settings, across, up, threshold)
    this.studio.renderer.render({ container: root, target, clear: false, flipY: true })
  }
}
