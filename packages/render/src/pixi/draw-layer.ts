import type { World } from 'bitecs'
import { MizzleError } from 'mizzle'
import {
  Container,
  type DestroyOptions,
  Matrix,
  Rectangle,
  type Renderer,
  type Texture,
  type UniformGroup,
  type WebGLRenderer,
} from 'pixi.js'
import type { Draw, View } from '../draw/draw'
import { DrawList } from '../particles/draw-list'
import type { RenderOptions } from '../particles/options'
import type { Environment } from '../scene/environment'
import { DrawMesh, MeshResources } from './draw-mesh'
import { createUniformGroup } from './shader'
import { toHostTexture } from './textures'

function requireWebGl2(renderer: Renderer): WebGLRenderer {
  const webGl = renderer as WebGLRenderer
  if (webGl.context?.webGLVersion === 2) return webGl
  const allowed = "WebGL2: pass preference: 'webgl' when you make the application"
  throw new MizzleError('renderer', renderer.name, allowed)
}

/** A container that keeps one mesh for each draw of a world. A subclass gives the camera. */
export abstract class DrawLayer extends Container {
  /** Draw calls made in the last render. */
  drawCalls = 0
  protected readonly list: DrawList
  protected readonly sceneUniforms: UniformGroup
  readonly #resources = new MeshResources()
  readonly #meshes = new Map<Draw, DrawMesh>()
  readonly #transform = new Matrix()

  constructor(world: World, options: RenderOptions<Texture>) {
    super({ label: 'Mizzle', sortableChildren: true, eventMode: 'none' })
    const textures = Object.entries(options.textures ?? {}).map(([name, texture]) => [
      name,
      toHostTexture(texture, `options.textures.${name}`),
    ])
    this.list = new DrawList(world, { ...options, textures: Object.fromEntries(textures) })
    this.sceneUniforms = createUniformGroup(this.list.uniforms)
    // The meshes have no positions for Pixi to measure, and filters need bounds.
    this.boundsArea = new Rectangle()
    this.onRender = (renderer) => this.#prepare(requireWebGl2(renderer))
  }

  /** Light and fog. Its fields may be changed at any time. */
  get environment(): Environment {
    return this.list.environment
  }

  /** Particles in the emitters that were in view at the last render. */
  get drawnParticles(): number {
    return this.list.drawnParticles
  }

  /** Call once a frame, after stepping the particles and before rendering. */
  update(): void {
    if (!this.destroyed) this.list.update()
  }

  /** Frees every texture and buffer that it made. It is safe to call twice. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return
    this.list.release()
    for (const mesh of this.#meshes.values()) mesh.destroy()
    this.#meshes.clear()
    this.onRender = null
    super.destroy(options)
  }

  /** The camera for the render that is starting. */
  protected abstract viewFor(renderer: WebGLRenderer): View

  #prepare(renderer: WebGLRenderer): void {
    const view = this.viewFor(renderer)
    const { a, b, c, d } = this.getGlobalTransform(this.#transform)
    const scale = Math.sqrt(Math.abs(a * d - b * c))
    const pixelRatio = renderer.renderTarget.renderTarget.resolution * scale
    this.boundsArea.width = view.width
    this.boundsArea.height = view.height
    // Pixi never recovers a program that it first met while the context was lost.
    if (this.#isShown() && !renderer.gl.isContextLost()) {
      this.#show(renderer, this.list.collect(view, pixelRatio))
    } else {
      this.list.aim(view, pixelRatio)
      this.list.drawnParticles = 0
      this.#show(renderer, [])
    }
  }

  #isShown(): boolean {
    for (let node: Container | null = this; node; node = node.parent) {
      if (!node.visible || !node.renderable) return false
    }
    return true
  }

  #show(renderer: WebGLRenderer, draws: readonly Draw[]): void {
    this.drawCalls = 0
    const { tick } = renderer
    for (const draw of draws) {
      // Pixi takes a count of 0 to mean every index.
      if (draw.indexCount === 0) continue
      const entry = this.#meshes.get(draw) ?? this.#addMesh(draw)
      entry.sync(renderer)
      entry.mesh.zIndex = this.drawCalls++
      entry.shownAt = tick
    }
    for (const entry of this.#meshes.values()) {
      entry.mesh.visible = entry.shownAt === tick
      if (!entry.draw.released) continue
      entry.destroy()
      this.#meshes.delete(entry.draw)
    }
  }

  #addMesh(draw: Draw): DrawMesh {
    const entry = new DrawMesh(draw, this.#resources, this.sceneUniforms)
    this.#meshes.set(draw, entry)
    this.addChild(entry.mesh)
    return entry
  }
}
