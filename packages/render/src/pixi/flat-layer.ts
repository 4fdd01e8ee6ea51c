import type { World } from 'bitecs'
import { type Matrix, Rectangle, type Texture, type WebGLRenderer } from 'pixi.js'
import type { View } from '../draw/draw'
import { type Area, findVisibleArea } from '../flat/area'
import type { RenderOptions } from '../particles/options'
import { DrawLayer } from './draw-layer'

/** A container that draws a world over the part of itself that is on the screen. */
export abstract class FlatLayer extends DrawLayer {
  readonly #screen = new Rectangle()

  constructor(world: World, options: RenderOptions<Texture>) {
    super(world, options, false)
  }

  /** The camera that shows this part of the container. */
  protected abstract viewOf(area: Readonly<Area>): View

  /** Narrows the part of the container that is on the screen to what it may draw on. */
  protected abstract fit(area: Area): void

  protected override viewFor(renderer: WebGLRenderer, toTarget: Matrix): View {
    const { viewport, renderTarget } = renderer.renderTarget
    const area = this.boundsArea
    this.#screen.width = viewport.width / renderTarget.resolution
    this.#screen.height = viewport.height / renderTarget.resolution
    findVisibleArea(area, this.#screen, toTarget)
    this.corner.copyFrom(area)
    const view = this.viewOf(area)
    this.fit(area)
    return view
  }
}
