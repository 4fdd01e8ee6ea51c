import { MizzleError, schema as s } from 'mizzle'
import {
  AdditiveBlending,
  BackSide,
  type Material,
  type Mesh,
  type MeshPhysicalMaterial,
  type Object3D,
} from 'three'
import { isLit } from '../materials/weathered-materials'
import { FINISH, type Finish } from '../materials/weathering-shader'

/** What the weather does to a mesh or a material in each role, and whether it is a collider. */
export const ROLES = {
  ignored: { finish: FINISH.none, collides: false },
  solid: { finish: FINISH.full, collides: true },
  moving: { finish: FINISH.wet, collides: true },
  foliage: { finish: FINISH.full, collides: false },
  glass: { finish: FINISH.none, collides: true },
  water: { finish: FINISH.water, collides: true },
  waterside: { finish: FINISH.waterside, collides: true },
} as const satisfies Record<string, { finish: Finish; collides: boolean }>
export type Role = keyof typeof ROLES

const STATED_ROLES = Object.keys(ROLES).filter((role) => role !== 'ignored')
/** Words that a modeller's tool adds to a name, which say nothing of what the thing is. */
const FILLER =
  /^(.|plane|surface|mesh|geo|geometry|mat|material|mtl|clone|copy|lod|big|small|large)$/
const SKY = /^(sky|skybox|skydome|skysphere|clouds?)$/
const WATER = /^(water|ocean|sea|lake)$/
const BY_WATER = /^(water|river|stream|canal|pond|pool|coast|shore|fountain|lake|sea)$/
const GLASS = /^(glass|windscreen|windshield)$/

/** The role that `userData.weather` gives, if it gives one. */
export function statedRole({ name, userData }: Object3D | Material): Role | undefined {
  const stated: unknown = userData?.weather
  if (stated === false) return 'ignored'
  if (typeof stated !== 'string') return undefined
  if (STATED_ROLES.includes(stated)) return stated as Role
  const field = `${JSON.stringify(name)}.userData.weather`
  throw new MizzleError(field, stated, `false or ${s.oneOf(STATED_ROLES, stated)}`)
}

/** It goes by the last word, as a "water tower" is a tower and "river water" is water. */
function roleOfName(name: string): Role | undefined {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word !== '' && !FILLER.test(word))
  const last = words.at(-1) ?? ''
  if (SKY.test(last)) return 'ignored'
  if (WATER.test(last)) return 'water'
  if (GLASS.test(last)) return 'glass'
  return words.some((word) => BY_WATER.test(word)) ? 'waterside' : undefined
}

/** Whether what is behind a material shows through all of it, as it does not through a cut-out leaf. */
export function isSeeThrough(material: Material): boolean {
  const { transmission = 0 } = material as MeshPhysicalMaterial
  return transmission > 0 || (material.transparent && material.opacity < 1)
}

/** Whether a material draws no surface: an overlay, a beam of light, a sky dome or a toon's outline. */
function isIntangible(material: Material): boolean {
  if (!(material.colorWrite && material.depthTest)) return true
  return material.blending === AdditiveBlending || (material.side === BackSide && !isLit(material))
}

/** Works out roles where none is stated. It remembers names, as it is asked in every frame. */
export class RoleGuesser {
  readonly #named = new WeakMap<object, { name: string; role: Role | undefined }>()

  /** The role of the part of a mesh that has this material. */
  guess(mesh: Mesh, material: Material): Role {
    const stated = statedRole(material)
    if (stated) return stated
    if (!material.visible || isIntangible(material) || 'isLineSegments2' in mesh) return 'ignored'
    if ('isWater' in mesh) return 'water'
    const named = this.#roleOfName(material) ?? this.#roleOfName(mesh)
    if (!isSeeThrough(material)) return named ?? 'solid'
    return named === 'waterside' ? 'water' : (named ?? 'glass')
  }

  #roleOfName(thing: Mesh | Material): Role | undefined {
    let known = this.#named.get(thing)
    if (known?.name !== thing.name) {
      known = { name: thing.name, role: roleOfName(String(thing.name)) }
      this.#named.set(thing, known)
    }
    return known.role
  }
}
