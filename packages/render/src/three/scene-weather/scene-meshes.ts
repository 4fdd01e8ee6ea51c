import type { World } from 'bitecs'
import { type ColliderInfo, queryColliders } from 'mizzle'
import { weatherScene } from 'mizzle/weather'
import type { LOD, Material, Mesh, MeshStandardMaterial, Object3D } from 'three'
import { isLit, type LitMaterial, type WeatheredMaterials } from '../materials/weathered-materials'
import { FINISH, type Finish } from '../materials/weathering-shader'
import { ParticleView } from '../particle-view'
import { type ColliderContext, MeshColliders } from './mesh-colliders'
import { Placements } from './placements'
import { ROLES, type Role, RoleGuesser, statedRole } from './roles'
import { SceneMaterials } from './scene-materials'
import { Shapes } from './shapes'

/** What is known of one mesh. */
class MeshEntry {
  /** The role that it or an ancestor states. */
  stated: Role | undefined
  /** Whether it is a vehicle, a character or something that keeps changing shape. */
  isMoving = false
  /** Whether most of its colliders were moving when the world's colliders last changed. */
  hasMovingColliders = false
  /** The material to match, if it is a solid on which snow has thickness. */
  rimMaterial: LitMaterial | undefined
  /** The last scan that found it. */
  scan = 0

  constructor(readonly colliders: MeshColliders) {}
}

/** How the part of the scene that is being scanned is shown. */
const SHOWN = 0
/** The finest level of a `LOD`, which is the collider whichever level is drawn, and the others. */
const FINEST_LEVEL = 1
const COARSE_LEVEL = 2
const HIDDEN = 3

/** Scans a scene in each update, and keeps its meshes' colliders and materials in step with it. */
export class SceneMeshes {
  readonly #entries = new Map<Object3D, MeshEntry>()
  readonly #guesser = new RoleGuesser()
  readonly #context: ColliderContext
  readonly #materials: SceneMaterials
  #scan = 0
  /** The colliders, and the version of the solids, from which `hasMovingColliders` was found. */
  #lastColliders: readonly ColliderInfo[] = []
  #lastSolidsVersion = -1

  constructor(
    private readonly world: World,
    private readonly scene: Object3D,
    weathered: WeatheredMaterials,
  ) {
    const { toWeather } = weathered
    this.#context = {
      placements: new Placements(world),
      shapes: new Shapes(),
      toWeather,
      checksEveryInstance: false,
    }
    this.#materials = new SceneMaterials(weathered)
  }

  update(dt: number): void {
    const { placements } = this.#context
    this.#scan++
    this.#context.checksEveryInstance = placements.begin(dt)
    try {
      this.#visitChildren(this.scene, undefined, SHOWN)
    } finally {
      placements.linkNewColliders()
    }
    const { solids } = weatherScene(this.world)
    const listed = queryColliders(this.world)
    const haveChanged = listed !== this.#lastColliders || solids.version !== this.#lastSolidsVersion
    this.#lastColliders = listed
    this.#lastSolidsVersion = solids.version
    for (const [mesh, entry] of this.#entries) {
      if (entry.scan !== this.#scan) {
        entry.colliders.clear()
        this.#entries.delete(mesh)
        continue
      }
      if (haveChanged) entry.hasMovingColliders = isMostlyMoving(entry.colliders, solids.has)
      entry.isMoving ||= entry.hasMovingColliders
    }
    this.#materials.releaseUnused()
  }

  /** What the weather does to the part of a mesh that has this material. */
  finishOf(object: Object3D, material: Material): Finish {
    const entry = this.#entries.get(object)
    if (!entry) return FINISH.none
    const { finish } = ROLES[this.#roleOf(entry, object as Mesh, material)]
    return entry.isMoving && finish > FINISH.water ? FINISH.wet : finish
  }

  /** The colliders on which snow has no thickness, and a mesh that is typical of the others. */
  describeRims(): {
    bare: Set<ColliderInfo | undefined>
    typical?: { material: LitMaterial; receiveShadow: boolean }
  } {
    const bare = new Set<ColliderInfo | undefined>()
    const votes = new Map<string, number>()
    let typical: ReturnType<SceneMeshes['describeRims']>['typical']
    let most = 0
    for (const [{ receiveShadow }, { rimMaterial: material, colliders }] of this.#entries) {
      if (!material) {
        for (const { collider } of colliders.placements) bare.add(collider)
        continue
      }
      const kind = `${material.type} ${receiveShadow}`
      const count = (votes.get(kind) ?? 0) + colliders.placements.length
      votes.set(kind, count)
      if (count <= most) continue
      most = count
      typical = { material, receiveShadow }
    }
    return { bare, typical }
  }

  dispose(): void {
    this.#context.placements.begin(0)
    for (const { colliders } of this.#entries.values()) colliders.clear()
    this.#entries.clear()
    this.#materials.dispose()
  }

  #roleOf({ stated }: MeshEntry, mesh: Mesh, material: Material): Role {
    const guessed = this.#guesser.guess(mesh, material)
    if (stated === undefined) return guessed
    // The windows of a house or a car stay glass, whatever is said of the whole.
    const isWhole = stated === 'solid' || stated === 'moving'
    return isWhole && (guessed === 'glass' || statedRole(material)) && !statedRole(mesh)
      ? guessed
      : stated
  }

  #visit(object: Object3D, inherited: Role | undefined, shown: number): void {
    if (object instanceof ParticleView) return
    // What a camera carries, such as a weapon or a cockpit, is in front of the weather and not in it.
    const stated = statedRole(object) ?? ('isCamera' in object ? 'ignored' : inherited)
    if ('isMesh' in object && stated !== 'ignored') this.#syncMesh(object as Mesh, stated, shown)
    this.#visitChildren(object, stated, shown)
  }

  #visitChildren(object: Object3D, stated: Role | undefined, shown: number): void {
    const levels = 'isLOD' in object ? (object as LOD).levels : undefined
    for (const child of object.children) {
      let childShown = child.visible ? shown : HIDDEN
      if (levels?.some((level) => level.object === child)) {
        childShown = Math.max(shown, child === levels[0].object ? FINEST_LEVEL : COARSE_LEVEL)
      }
      this.#visit(child, stated, childShown)
    }
  }

  #syncMesh(mesh: Mesh, stated: Role | undefined, shown: number): void {
    let entry = this.#entries.get(mesh)
    if (!entry) {
      entry = new MeshEntry(new MeshColliders(mesh, this.#context))
      this.#entries.set(mesh, entry)
    }
    entry.scan = this.#scan
    entry.stated = stated
    entry.isMoving = stated === undefined && 'isSkinnedMesh' in mesh
    const wasRimmed = entry.rimMaterial !== undefined
    entry.rimMaterial = undefined
    let collides = false
    const materials = mesh.material
    const count = Array.isArray(materials) ? materials.length : 1
    for (let i = 0; i < count; i++) {
      const material = Array.isArray(materials) ? materials[i] : materials
      if (!material) continue
      const role = this.#roleOf(entry, mesh, material)
      this.#materials.use(material, role)
      collides ||= ROLES[role].collides && !(material as MeshStandardMaterial).displacementMap
      if (ROLES[role].finish > FINISH.water && isLit(material) && !isCutOut(material))
        entry.rimMaterial = material
    }
    if (shown === HIDDEN) entry.rimMaterial = undefined
    // Rims are built again where colliders change.
    if (wasRimmed !== (entry.rimMaterial !== undefined)) entry.colliders.clear()
    // A hidden mesh that states its own role is a stand-in for something that is drawn another way.
    const isPresent = shown <= FINEST_LEVEL || statedRole(mesh) !== undefined
    if (collides && isPresent && hasOwnShape(mesh)) entry.colliders.sync(stated === 'solid')
    else entry.colliders.clear()
  }
}

/** Whether the triangles are where the geometry says, and not where bones or a shader put them. */
function hasOwnShape(mesh: Mesh): boolean {
  const { geometry } = mesh
  return (
    'position' in geometry.attributes &&
    !('isSkinnedMesh' in mesh || 'isInstancedBufferGeometry' in geometry)
  )
}

/** The edges of a leaf or a fence that is cut from a picture are not those of its triangles. */
function isCutOut({ alphaTest, alphaHash, transparent }: Material): boolean {
  return alphaTest > 0 || alphaHash || transparent
}

/** All the instances of a mesh are drawn at once, so they get the finish that most of them need. */
function isMostlyMoving(
  { placements }: MeshColliders,
  isSolid: (collider: ColliderInfo) => boolean,
): boolean {
  // A sample will do, as this runs for every mesh after every change.
  const stride = Math.ceil(placements.length / 16)
  let lead = 0
  for (let i = 0; i < placements.length; i += stride) {
    const { collider, isDebouncing } = placements[i]
    if (collider) lead += isSolid(collider) ? -1 : 1
    else if (isDebouncing) lead++
  }
  return lead > 0
}
