import type { Draw, View } from '../draw/draw'
import { mostRows } from './column-texture'
import type { Frustum } from './frustum'
import type { Material } from './material'
import type { Member } from './member'
import { Page, type Shared } from './page'
import { Reach } from './reach'

/** Bounds the shared index buffers, at 12 MB for quads. */
const MOST_VERTICES_A_DRAW = 2 ** 21

/** All the emitters that run one layer of one effect. They share draw calls. */
export class Group {
  members: Member[] = []
  readonly #material: Material
  readonly #shared: Shared
  readonly #reach: Reach
  readonly #rowsAPage: number
  readonly #pages: Page[] = []
  #pagesInUse = 0

  constructor(material: Material, shared: Shared) {
    this.#material = material
    this.#shared = shared
    this.#reach = new Reach(material)
    const byVertices = Math.floor(MOST_VERTICES_A_DRAW / material.shader.vertices)
    this.#rowsAPage = Math.min(mostRows(material.columns.length), byVertices)
  }

  /** Forgets the last frame's rows. */
  beginFrame(): void {
    this.#pagesInUse = 0
    for (const member of this.members) member.measure()
  }

  /** Pushes the draws that a camera needs, and returns how many particles it may see. */
  collect(view: View, frustum: Frustum, exposure: number, draws: Draw[]): number {
    const metres = this.#reach.metres(view, exposure)
    let nearest = Infinity
    let isMissingRows = false
    for (const member of this.members) {
      const { batch, bounds } = member
      const margin = metres + bounds[6] * this.#reach.sizes
      member.isVisible = member.count > 0 && frustum.touches(batch.origin, bounds, margin)
      if (!member.isVisible) continue
      isMissingRows ||= !member.isLoaded
      nearest = Math.min(nearest, this.#distance(member, view))
    }
    if (isMissingRows) this.#load()

    let particles = 0
    for (let i = 0; i < this.#pagesInUse; i++) {
      const page = this.#pages[i]
      const visible = page.aim(view)
      if (visible === 0) continue
      page.draw.distance = nearest
      draws.push(page.draw)
      particles += visible
    }
    return particles
  }

  /** Grows a box, least x, y, z and then greatest, to hold all that its particles may draw on. */
  enclose(box: Float64Array, view: View, exposure: number): void {
    const metres = this.#reach.metres(view, exposure)
    for (const { batch, bounds, count } of this.members) {
      const margin = metres + bounds[6] * this.#reach.sizes
      for (let axis = 0; axis < 3 && count > 0; axis++) {
        box[axis] = Math.min(box[axis], batch.origin[axis] + bounds[axis] - margin)
        box[axis + 3] = Math.max(box[axis + 3], batch.origin[axis] + bounds[axis + 3] + margin)
      }
    }
  }

  release(): void {
    for (const page of this.#pages) page.draw.released = true
  }

  /** To the emitter and not its particles, so that the layers of an effect keep their order. */
  #distance({ batch: { emitter } }: Member, { position, view, projection }: View): number {
    const { x, y, z } = this.#shared.components.Position
    const dx = x[emitter] - position[0]
    const dy = y[emitter] - position[1]
    // A 2D game's own Position may have no z.
    const dz = (z?.[emitter] ?? 0) - position[2]
    // By depth alone where there is no perspective, so that scrolling changes no order.
    if (projection[15] === 1) return 0 - (view[2] * dx + view[6] * dy + view[10] * dz) || 0
    return Math.sqrt(dx * dx + dy * dy + dz * dz) || 0
  }

  /** Lays out the rows of every emitter that a camera has seen in this frame. */
  #load(): void {
    this.#pagesInUse = 0
    let page = this.#nextPage()
    for (const member of this.members) {
      member.isLoaded ||= member.isVisible
      if (!member.isLoaded) continue
      for (let from = 0; from < member.count; ) {
        if (page.runs.rows === this.#rowsAPage) page = this.#nextPage()
        const count = Math.min(member.count - from, this.#rowsAPage - page.runs.rows)
        page.runs.add(member, from, count)
        from += count
      }
    }
    for (let i = 0; i < this.#pagesInUse; i++) this.#pages[i].load()
  }

  #nextPage(): Page {
    this.#pages[this.#pagesInUse] ??= new Page(this.#material, this.#shared)
    const page = this.#pages[this.#pagesInUse++]
    page.runs.clear()
    return page
  }
}
