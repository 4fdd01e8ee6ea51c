import { vec3 } from 'gl-matrix'
import { Container, type Geometry, type Mesh, type Shader } from 'pixi.js'
import type { Lens } from './lens'
import { type MaterialName, type MeshMaker, orderOf } from './materials'
import type { Part, Pass } from './part'

/** Room in `zIndex` for the distances within one material, in metres. */
const ORDER_STEP = 1e5

function materialIn(pass: Pass, material: MaterialName): MaterialName {
  if (pass !== 'shadow') return material
  return material === 'tree' ? 'treeShadow' : 'solidShadow'
}

/** The meshes of one pass. They share their geometry with the other passes. */
export class Stage {
  readonly container = new Container({ sortableChildren: true })
  private readonly entries: { part: Part; mesh: Mesh<Geometry, Shader>; order: number }[]

  constructor(parts: readonly Part[], pass: Pass, detail: number, makeMesh: MeshMaker) {
    this.entries = parts
      .filter((part) => part.passes.includes(pass))
      .map((part) => {
        const material = materialIn(pass, part.material)
        const mesh = makeMesh(material, part.levels[0], detail, { model: part.placement.group })
        this.container.addChild(mesh)
        return { part, mesh, order: orderOf(material) * ORDER_STEP }
      })
  }

  /** Picks what a lens can see within `reach` metres, and how finely, and sorts it nearest first. */
  arrange(lens: Lens, detailRange: number, reach: number): void {
    for (const { part, mesh, order } of this.entries) {
      const { bounds, levels, range = Infinity } = part
      const gap = bounds ? Math.max(0, vec3.dist(bounds.centre, lens.position) - bounds.radius) : 0
      mesh.visible =
        part.placement.shown &&
        gap < Math.min(range * detailRange, reach) &&
        (!bounds || lens.sees(bounds.centre, bounds.radius))
      if (!mesh.visible) continue
      const level = Math.ceil(Math.log2(Math.max(1, gap / detailRange)))
      mesh.geometry = levels[Math.min(level, levels.length - 1)]
      mesh.zIndex = order + Math.round(gap)
    }
  }

  /** Frees the meshes, but neither their geometry nor anything else added to the container. */
  destroy(): void {
    for (const { mesh } of this.entries) {
      mesh.shader?.destroy()
      mesh.destroy()
    }
    this.container.removeChildren()
    this.container.destroy()
  }
}
