import { vec3 } from 'gl-matrix'
import { Container, type Geometry, type Mesh, type Shader } from 'pixi.js'
import { hasCockpitApart, type Tier } from '../quality'
import type { Lens } from './lens'
import { type Detail, MATERIAL_NAMES, type MaterialName, type MeshMaker } from './materials'
import type { Bounds, Part, Pass } from './part'

/** Room in `zIndex` for the distances within one material, in metres. */
const ORDER_STEP = 1e5
/** Makes a short detail range skip the finest levels even underfoot. */
const LEVEL_OFFSET_M = 90
/** On the lowest tier, these take their `distant` shaders from so many metres. */
const SIMPLER_FAR_OFF: readonly MaterialName[] = ['solid', 'road', 'terrain', 'decal']
const DISTANT_M = 40

function passOn(tier: Tier, pass: Pass): Pass {
  return pass === 'cockpit' && !hasCockpitApart(tier) ? 'main' : pass
}

function materialIn(pass: Pass, material: MaterialName): MaterialName {
  if (pass !== 'shadow') return material
  return material === 'tree' ? 'treeShadow' : 'solidShadow'
}

function detailIn(pass: Pass, detail: Tier['detail']): Detail {
  if (pass === 'main' || pass === 'cockpit') return detail
  return pass === 'rear' && detail > 0 ? 0 : 'sketch'
}

function gapTo({ centre, radius }: Bounds, lens: Lens): number {
  return Math.max(0, vec3.dist(centre, lens.position) - radius)
}

interface Entry {
  part: Part
  mesh: Mesh<Geometry, Shader>
  order: number
  /** It is drawn from the first of these distances up to the second, in metres. */
  from: number
  to: number
}

/** The meshes of one pass. They share their geometry with the other passes. */
export class Stage {
  readonly container = new Container({ sortableChildren: true })
  private readonly entries: Entry[] = []

  constructor(parts: readonly Part[], pass: Pass, tier: Tier, makeMesh: MeshMaker) {
    const detail = detailIn(pass, tier.detail)
    const belongs = (wanted: Pass): boolean => passOn(tier, wanted) === pass
    for (const part of parts) {
      if (!part.passes.some(belongs) || (part.leastDetail ?? 0) > tier.detail) continue
      const material = materialIn(pass, part.material)
      const add = (variant: Detail, from: number, to: number): void => {
        const mesh = makeMesh(material, part.levels[0], variant, { model: part.placement.group })
        this.container.addChild(mesh)
        this.entries.push({
          part,
          mesh,
          order: MATERIAL_NAMES.indexOf(material) * ORDER_STEP,
          from,
          to,
        })
      }
      const simplifies = pass === 'main' && detail === 0 && SIMPLER_FAR_OFF.includes(material)
      add(detail, 0, simplifies ? DISTANT_M : Infinity)
      if (simplifies) add('distant', DISTANT_M, Infinity)
    }
  }

  /** Picks what a lens can see within `reach` metres, and how finely, and sorts it nearest first. */
  arrange(lens: Lens, detailRange: number, reach: number): void {
    for (const { part, mesh, order, from, to } of this.entries) {
      const { bounds, levels, when, range = Infinity } = part
      const gap = bounds ? gapTo(bounds, lens) : 0
      mesh.visible =
        part.placement.shown &&
        (!when || gapTo(when.bounds, lens) < detailRange === when.isNear) &&
        gap >= from &&
        gap < Math.min(to, range * detailRange, reach) &&
        (!bounds || lens.sees(bounds))
      if (!mesh.visible) continue
      const level = Math.max(0, Math.floor(Math.log2((2 * gap + LEVEL_OFFSET_M) / detailRange)))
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
