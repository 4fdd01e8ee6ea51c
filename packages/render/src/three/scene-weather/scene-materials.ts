import type { Material, MeshPhysicalMaterial } from 'three'
import { isLit, type WeatheredMaterials } from '../materials/weathered-materials'
import { FINISH } from '../materials/weathering-shader'
import { ROLES, type Role } from './roles'

/** Scans that a material is kept for after it leaves the scene, as letting it go costs a compile. */
const SCANS_BEFORE_RELEASE = 600

/** Weathers the materials that a scan finds, lets particles show through glass, and undoes both. */
export class SceneMaterials {
  /** For each weathered material, the last scan that found it. */
  readonly #weathered = new Map<Material, number>()
  /** The same for each glass whose `depthWrite` has been turned off. */
  readonly #panes = new Map<Material, number>()
  #scan = 0

  constructor(private readonly materials: WeatheredMaterials) {}

  use(material: Material, role: Role): void {
    if (ROLES[role].finish !== FINISH.none && isLit(material)) {
      this.materials.add(material)
      this.#weathered.set(material, this.#scan)
    }
    // Particles are drawn after glass, and would fail the depth test behind it.
    const isPane =
      role === 'glass' &&
      (material.transparent || (material as MeshPhysicalMaterial).transmission > 0)
    if (!isPane || !(material.depthWrite || this.#panes.has(material))) return
    material.depthWrite = false
    this.#panes.set(material, this.#scan)
  }

  /** Call at the end of each scan. */
  releaseUnused(): void {
    this.#release(this.#scan - SCANS_BEFORE_RELEASE, this.#scan)
    this.#scan++
  }

  dispose(): void {
    this.#release(Infinity, Infinity)
  }

  #release(weatheredBefore: number, panesBefore: number): void {
    for (const [material, scan] of this.#weathered) {
      if (scan >= weatheredBefore) continue
      this.materials.remove(material)
      this.#weathered.delete(material)
    }
    for (const [material, scan] of this.#panes) {
      if (scan >= panesBefore) continue
      material.depthWrite = true
      this.#panes.delete(material)
    }
  }
}
