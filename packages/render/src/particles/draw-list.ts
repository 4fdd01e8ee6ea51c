import type { World } from 'bitecs'
import { MizzleError, type ParticleBatch, particleComponents, queryParticles, schema } from 'mizzle'
import type { Draw, HostTexture, ShaderHook, View } from '../draw/draw'
import { createEnvironment, type Environment } from '../scene/environment'
import { SceneUniforms } from '../scene/scene-uniforms'
import { WorldView } from '../scene/world-view'
import { Pictures } from '../textures/pictures'
import type { WeatherDrawing } from '../weather/weather-drawing'
import { Frustum } from './frustum'
import { Group } from './group'
import { Groups } from './groups'
import { IndexPool } from './index-pool'
import { createMaterial, lookField } from './material'
import type { RenderOptions3D } from './options'
import type { Shared } from './page'
import { RadixSorter } from './radix-sorter'

const EVERY_BATCH: readonly [] = []

/** In place and stable, and quick for a list that is short or nearly in order. */
function sortDraws(draws: Draw[]): void {
  for (let i = 1; i < draws.length; i++) {
    const draw = draws[i]
    let at = i
    for (; at > 0; at--) {
      const before = draws[at - 1]
      if ((before.order - draw.order || draw.distance - before.distance) <= 0) break
      draws[at] = before
    }
    draws[at] = draw
  }
}

/** Turns a world's particles into draws. It knows no host and touches no GL. */
export class DrawList {
  readonly environment: Environment
  /** Particles in the emitters that the last camera could see. */
  drawnParticles = 0
  readonly #world: World
  readonly #hooks: ReadonlyMap<string, ShaderHook>
  readonly #weather: WeatherDrawing | undefined
  readonly #shared: Shared
  readonly #groups: Groups
  readonly #scene = new SceneUniforms()
  readonly #frustum = new Frustum()
  readonly #worldView: WorldView
  /** The groups that draw the weather's drops, flakes and stones. */
  readonly #drops = new WeakSet<Group>()
  readonly #draws: Draw[] = []
  #isStale = true

  constructor(world: World, options: RenderOptions3D<HostTexture> = {}) {
    const components = particleComponents(world)
    const pictures = new Pictures(options.textures ?? {})
    this.environment = options.environment ?? createEnvironment()
    this.#world = world
    this.#worldView = new WorldView(world)
    this.#hooks = new Map(Object.entries(options.hooks ?? {}))
    this.#weather = options.weather
    this.#shared = {
      components,
      indices: new IndexPool(),
      sorter: new RadixSorter(),
      sceneDepth: undefined,
    }
    this.#groups = new Groups((batch) => {
      const hook = this.#hookFor(batch)
      const group = new Group(createMaterial(batch, components, pictures, hook), this.#shared)
      if (hook && batch.settings.look.hook === undefined) this.#drops.add(group)
      return group
    })
  }

  /** The values for the scene chunk, which every draw needs. */
  get uniforms(): SceneUniforms['uniforms'] {
    return this.#scene.uniforms
  }

  /** The scene's depth buffer, for soft edges. */
  get sceneDepth(): HostTexture | undefined {
    return this.#shared.sceneDepth
  }

  set sceneDepth(texture: HostTexture | undefined) {
    this.#shared.sceneDepth = texture
  }

  /** Starts a frame. It throws if a look names a texture or hook that was not given. */
  update(): void {
    this.#isStale = true
    this.#groups.follow(queryParticles(this.#world, EVERY_BATCH))
    this.#weather?.update(this.environment)
  }

  /** Sets `uniforms` for a camera. `pixelRatio` is device pixels in one of the view's units. */
  aim(view: View, pixelRatio: number, environment = this.environment): void {
    this.#scene.write(view, pixelRatio, environment)
  }

  /**
   * Sets `box` to the least and then the greatest x, y, z that particles may cover. With nothing
   * to draw it is inside out, and with a hook that could draw anywhere it is endless.
   */
  measure(box: Float64Array, view: View): void {
    box.fill(Infinity, 0, 3).fill(-Infinity, 3, 6)
    for (const group of this.#freshGroups()) group.enclose(box, view, this.environment.exposure)
  }

  /** Aims, and lists a camera's draws in order. Draw them before the next call or step. */
  collect(view: View, pixelRatio: number): readonly Draw[] {
    const groups = this.#freshGroups()
    const draws = this.#draws
    this.aim(view, pixelRatio)
    this.#frustum.set(view)
    draws.length = 0
    this.drawnParticles = 0
    this.#weather?.collect(this.#worldView.set(view), draws)
    for (const group of groups) {
      if (!this.#worldView.showsDrops && this.#drops.has(group)) continue
      this.drawnParticles += group.collect(view, this.#frustum, this.environment.exposure, draws)
    }
    sortDraws(draws)
    return draws
  }

  /** Marks every draw as released. */
  release(): void {
    this.#groups.release()
    this.#draws.length = 0
    this.#weather?.release()
  }

  #freshGroups(): readonly Group[] {
    const groups = this.#groups
    // An emitter removed since `update` has given its columns back.
    if (groups.follow(queryParticles(this.#world, EVERY_BATCH)) || this.#isStale) {
      for (const group of groups.active) group.beginFrame()
      this.#isStale = false
    }
    return groups.active
  }

  #hookFor(batch: ParticleBatch): ShaderHook | undefined {
    const name = batch.settings.look.hook
    if (name === undefined) return this.#weather?.hookFor(batch)
    const hook = this.#hooks.get(name)
    if (hook) return hook
    const names = [...this.#hooks.keys()]
    const allowed = names.length > 0 ? schema.oneOf(names, name) : "a name in the view's hooks"
    throw new MizzleError(lookField(batch, 'hook'), name, allowed)
  }
}
