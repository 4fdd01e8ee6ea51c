import { vec3, vec4 } from 'gl-matrix'
import type { ParticleView } from 'mizzle/pixi'
import {
  Container,
  type Geometry,
  type Rectangle,
  type RenderTarget,
  UniformGroup,
  type WebGLRenderer,
} from 'pixi.js'
import type { Tier } from '../quality'
import { createGeometry, quadIndices } from './geometry'
import type { createGlobals } from './globals'
import { Lens } from './lens'
import { createMeshMaker, type MeshMaker, type Resources } from './materials'
import type { Part, Pass, Placement } from './part'
import { Stage } from './stage'
import { Targets } from './targets'

/** What the passes of every tier draw with. */
export interface Studio {
  renderer: WebGLRenderer
  globals: ReturnType<typeof createGlobals>
  /** Textures and weather, by their names in GLSL. */
  resources: Resources
  particles: ParticleView
  /** The drops on the windscreen, and where its pane is. */
  drops: { geometry: Geometry; pane: Placement }
}

/** Metres that the shadow map spans for each metre of the detail range, and its depth in metres. */
const SHADOW_SPAN = 1.2
const SHADOW_LEAST_M = 110
const SHADOW_DEPTH_M = 420
/** Half the length of a streak on wet tarmac, as a share of the picture's height. */
const STREAK_REACH = 0.05
const BLOOM = { reach: 0.045, threshold: 0.6 }
/** Detail ranges of the small pictures, as shares of the main one's. */
const SMALL_DETAIL = 0.3
/** How far the small pictures see, in detail ranges. */
const SMALL_REACH = 2
const BACKDROP = [0.035, 0.04, 0.05, 1]
const FAR_DEPTH = [1, 1, 1, 1]

/** The passes that make a frame, at one tier and for one set of parts. */
export class Pipeline {
  private readonly targets: Targets
  private readonly stages: Record<Pass, Stage>
  private readonly makeMesh: MeshMaker
  private readonly quad = createGeometry(
    { aPosition: 2 },
    [-1, 1, 1, 1, -1, -1, 1, -1],
    quadIndices(1),
  )
  private readonly blurs: Record<
    'streaks' | 'across' | 'up',
    { root: Container; reach: Float32Array }
  >
  private readonly screen = new Container()
  private readonly glass: Container
  private readonly mirrorLens = new Lens()
  private readonly sunLens = new Lens()
  private readonly haze = [0, 0, 0, 1]
  private readonly shadowFrom = vec3.create()

  constructor(
    private readonly studio: Studio,
    readonly tier: Tier,
    parts: readonly Part[],
  ) {
    const targets = new Targets(tier)
    this.targets = targets
    this.makeMesh = createMeshMaker({
      ...studio.resources,
      globals: studio.globals.group,
      uShadowMap: targets.shadow.colorTexture,
      uReflection: targets.reflection.colorTexture,
      uStreaks: targets.streaks.colorTexture,
      uRearView: targets.rear.colorTexture,
    })
    const stage = (pass: Pass): Stage => new Stage(parts, pass, tier.detail, this.makeMesh)
    this.stages = {
      main: stage('main'),
      reflection: stage('reflection'),
      rear: stage('rear'),
      shadow: stage('shadow'),
    }
    studio.particles.zIndex = Number.MAX_SAFE_INTEGER
    this.stages.main.container.addChild(studio.particles)
    this.blurs = {
      streaks: this.createBlur(targets.reflection),
      across: this.createBlur(targets.world),
      up: this.createBlur(targets.halfBloom),
    }
    const pictures = { uPicture: targets.world.colorTexture, uBloom: targets.bloom.colorTexture }
    const { geometry, pane } = studio.drops
    this.glass = this.makeMesh('glass', geometry, 0, { ...pictures, model: pane.group })
    this.screen.addChild(this.makeMesh('present', this.quad, tier.detail, pictures), this.glass)
  }

  /** Fits the pictures to a screen of so many pixels. */
  resize(width: number, height: number): void {
    this.targets.resize(width, height)
  }

  /** Gives a lens the size of the picture that it will draw. */
  fit(lens: Lens, picture: 'world' | 'rear'): void {
    lens.width = this.targets[picture].width
    lens.height = this.targets[picture].height
  }

  /** Draws the shadow map round a point, unless the one that is there will do. */
  drawShadows(centre: vec3): void {
    const { uSun, uToShadow, uShadow } = this.studio.globals.values
    const { sunLens, shadowFrom, tier } = this
    const span = Math.max(SHADOW_LEAST_M, tier.detailRange * SHADOW_SPAN)
    const isFresh =
      vec3.dist(centre, sunLens.position) < span / 10 && vec3.dist(uSun, shadowFrom) < 0.002
    if (isFresh) return
    sunLens.lookAlong(centre, vec3.copy(shadowFrom, uSun), span, SHADOW_DEPTH_M)
    // Moved by whole texels, so that the edges of shadows stay where they were.
    for (const axis of [12, 13]) {
      const texels = tier.shadowSize / 2
      sunLens.viewProjection[axis] = Math.round(sunLens.viewProjection[axis] * texels) / texels
    }
    uToShadow.set(sunLens.viewProjection)
    uShadow[0] = tier.shadowSize
    uShadow[1] = span / tier.shadowSize
    this.drawStage('shadow', sunLens, this.targets.shadow, tier.detailRange, Infinity)
  }

  /** Makes the next `drawShadows` draw. */
  forgetShadows(): void {
    vec3.zero(this.shadowFrom)
  }

  /** Draws what the rear-view mirror shows, out to `reach` metres. */
  drawRear(lens: Lens, reach: number): void {
    this.studio.globals.values.uPass[2] = 0
    this.drawSmall('rear', lens, reach)
  }

  /** Draws what the wet ground in `uMirrorPlane` shows to a lens. */
  drawReflection(lens: Lens, reach: number): void {
    const { mirrorLens, targets } = this
    const { uPass, uMirrorPlane, uToReflection } = this.studio.globals.values
    mirrorLens.height = targets.reflection.height
    mirrorLens.reflect(lens, uMirrorPlane)
    uToReflection.set(mirrorLens.viewProjection)
    uPass[1] = 1
    this.drawSmall('reflection', mirrorLens, reach)
    uPass[1] = 0
    this.blur('streaks', targets.streaks, 0, STREAK_REACH, 0)
  }

  /** Draws the world and its particles, and puts them in an area of the canvas. */
  drawScreen(
    lens: Lens,
    reach: number,
    area: Rectangle,
    isFirst: boolean,
    hasDrops: boolean,
  ): void {
    const { targets, tier, studio } = this
    const { width, height } = studio.renderer
    const [across, up] = [area.width / width, area.height / height]
    const [left, top] = [area.x / width, area.y / height]
    vec4.set(studio.globals.values.uArea, 2 * left + across - 1, 1 - 2 * top - up, across, up)
    studio.particles.camera = lens
    this.drawStage('main', lens, targets.world, tier.detailRange, reach)
    if (tier.detail > 0) {
      this.blur(
        'across',
        targets.halfBloom,
        (BLOOM.reach * area.height) / area.width,
        0,
        BLOOM.threshold,
      )
      this.blur('up', targets.bloom, 0, BLOOM.reach, 0)
    }
    this.glass.visible = hasDrops
    studio.renderer.render({ container: this.screen, clear: isFirst, clearColor: BACKDROP })
  }

  /** Frees all that it made, and nothing of the studio's or the parts'. */
  destroy(): void {
    for (const stage of Object.values(this.stages)) stage.destroy()
    for (const root of [this.screen, ...Object.values(this.blurs).map((blur) => blur.root)]) {
      for (const mesh of root.children as ReturnType<MeshMaker>[]) mesh.shader?.destroy()
      root.destroy({ children: true })
    }
    this.quad.destroy(true)
    this.targets.destroy()
  }

  private drawSmall(pass: 'rear' | 'reflection', lens: Lens, reach: number): void {
    const { detailRange } = this.tier
    const nearer = Math.min(reach, detailRange * SMALL_REACH)
    this.drawStage(pass, lens, this.targets[pass], detailRange * SMALL_DETAIL, nearer)
  }

  private drawStage(
    pass: Pass,
    lens: Lens,
    target: RenderTarget,
    detailRange: number,
    reach: number,
  ): void {
    const { renderer, globals } = this.studio
    const stage = this.stages[pass]
    lens.writeTo(globals.values)
    globals.group.update()
    stage.arrange(lens, detailRange, reach)
    // The sky stops at the horizon, so ground that is too far to draw is left as haze.
    const clearColor = pass === 'shadow' ? FAR_DEPTH : this.haze
    vec3.copy(this.haze, globals.values.uHorizon)
    renderer.render({ container: stage.container, target, clear: true, clearColor, flipY: true })
  }

  private createBlur(source: RenderTarget): { root: Container; reach: Float32Array } {
    const reach = new Float32Array(3)
    const blur = new UniformGroup({ uBlur: { type: 'vec3<f32>', value: reach } })
    const root = new Container()
    root.addChild(
      this.makeMesh('blur', this.quad, this.tier.detail, { uPicture: source.colorTexture, blur }),
    )
    return { root, reach }
  }

  private blur(
    name: keyof Pipeline['blurs'],
    target: RenderTarget,
    across: number,
    up: number,
    threshold: number,
  ): void {
    const { root, reach } = this.blurs[name]
    vec3.set(reach, across, up, threshold)
    this.studio.renderer.render({ container: root, target, clear: false, flipY: true })
  }
}
