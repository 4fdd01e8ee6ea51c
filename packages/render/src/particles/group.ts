import type { Draw, View } from '../draw/draw'
import { isOrthographic } from '../draw/is-orthographic'
import { mostRows } from './column-texture'
import type { Frustum } from './frustum'
import type { Material } from './material'
import type { Member } from './member'
import { Page, type Shared } from './page'
import { Reach } from './reach'

/** Bounds the shared index buffers, at 12 MB for quads. */
const MOST_VERTICES_A_DRAW = 2 ** 21
/** Trying one row in so many against the camera costs a small share of measuring them all. */
const ROWS_A_PROBE = 2048

/** All the emitters that run one layer of one effect. They share draw calls. */
export class Group {
  members: Member[] = []
  readonly #material: Material
  readonly #shared: Shared
  readonly #reach: Reach
  readonly #rowsAPage: number
  readonly #pages: Page[] = []
  /** A box of no size. */
  readonly #point = new Float64Array(6)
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
    const isCloud = this.#material.shader.flags?.CLOUD === true
    for (const member of this.members) member.beginFrame(isCloud)
  }

  /** Pushes the draws that a camera needs, and returns how many particles it may see. */
  collect(view: View, frustum: Frustum, exposure: number, draws: Draw[]): number {
    const metres = this.#reach.metres(view, exposure)
    // A camera may work its matrices out each time that they are read.
    const flatView = isOrthographic(view) ? view.view : undefined
    let nearest = Infinity
    let isMissingRows = false
    for (const member of this.members) {
      member.isVisible = member.count > 0 && this.#isInSight(member, frustum, metres)
      if (!member.isVisible) continue
      isMissingRows ||= !member.isLoaded
      nearest = Math.min(nearest, this.#distance(member, view.position, flatView))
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
    for (const member of this.members) {
      if (member.count === 0) continue
      const { batch } = member
      const bounds = member.measure()
      const margin = metres + bounds[6] * this.#reach.sizes
      for (let axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], batch.origin[axis] + bounds[axis] - margin)
        box[axis + 3] = Math.max(box[axis + 3], batch.origin[axis] + bounds[axis + 3] + margin)
      }
    }
  }

  release(): void {
    for (const page of this.#pages) page.draw.released = true
  }

  #isInSight(member: Member, frustum: Frustum, metres: number): boolean {
    const { batch } = member
    // Fetching the columns of entities copies them, which costs more than a probe could save.
    if (!batch.entities && this.#probe(member, frustum, metres)) return true
    const bounds = member.measure()
    return frustum.touches(batch.origin, bounds, metres + bounds[6] * this.#reach.sizes)
  }

  /** Whether one of a few rows is in sight, which spares the pass over all that finds their bounds. */
  #probe({ batch, count }: Member, frustum: Frustum, metres: number): boolean {
    const { x, y, z } = batch.get(this.#shared.components.Position)
    const point = this.#point
    for (let row = 0; row < count; row += ROWS_A_PROBE) {
      point[0] = point[3] = x[row]
      point[1] = point[4] = y[row]
      point[2] = point[5] = z[row]
      if (frustum.touches(batch.origin, point, metres)) return true
    }
    return false
  }

  /** To the emitter and not its particles, so that the layers of an effect keep their order. */
  #distance(
    { batch: { emitter } }: Member,
    position: ArrayLike<number>,
    flatView?: ArrayLike<number>,
  ): number {
    const { x, y, z } = this.#shared.components.Position
    const dx = x[emitter] - position[0]
    const dy = y[emitter] - position[1]
    // A 2D game's own Position may have no z.
    const dz = (z?.[emitter] ?? 0) - position[2]
    // By depth alone where there is no perspective, so that scrolling changes no order.
    if (flatView) return 0 - (flatView[2] * dx + flatView[6] * dy + flatView[10] * dz) || 0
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
