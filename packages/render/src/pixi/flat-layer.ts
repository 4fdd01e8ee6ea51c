import type { World } from 'bitecs'
import { type Matrix, Rectangle, type Texture, type WebGLRenderer } from 'pixi.js'
import type { View } from '../draw/draw'
import { findVisibleArea } from '../flat/area'
import type { Framing } from '../flat/framing'
import type { RenderOptions } from '../particles/options'
import { DrawLayer } from './draw-layer'

/** A container that draws a world over the part of itself that is on the screen. */
export class FlatLayer extends DrawLayer {
  readonly #framing: Framing
  readonly #screen = new Rectangle()

  /** @internal */
  constructor(world: World, options: RenderOptions<Texture>, framing: Framing) {
    super(world, options, false)
    this.#framing = framing
  }

  /** @internal Starts a frame. */
  refresh(): void {
    if (!this.destroyed) this.list.update()
  }

  /** @internal */
  protected override viewFor(renderer: WebGLRenderer, toTarget: Matrix): View {
    const { viewport, renderTarget } = renderer.renderTarget
    const area = this.boundsArea
    this.#screen.width = viewport.width / renderTarget.resolution
    this.#screen.height = viewport.height / renderTarget.resolution
    findVisibleArea(area, this.#screen, toTarget)
    this.corner.copyFrom(area)
    const view = this.#framing.frame(area)
    this.#framing.fit?.(area, this.list)
    return view
  }
}
