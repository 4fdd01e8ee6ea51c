import { createWorld, type EntityId, removeEntity } from 'bitecs'
import {
  addCollider,
  disposeParticles,
  type Effect,
  type EmitterStats,
  emitterStats,
  initParticles,
  MizzleError,
  particleComponents,
  saveEffect,
  setViewer,
  startEmitter,
  stepParticles,
  updateEmitter,
} from 'mizzle'
import { type Camera, type Environment, ParticleView } from 'mizzle/pixi'
import { Container, type Texture } from 'pixi.js'
import { asObject, isSame, type JsonObject } from '../work/json'
import { layerNames, layerOf } from '../work/layers'
import { addValidatedEmitter, componentsOf, registerComponents } from './add-validated-emitter'
import { createFloor } from './floor'

/** Seconds between the end of a one-shot and its next firing. */
const REST = 0.4
/** A moving emitter goes round a circle: metres, and radians a second. */
const CIRCLE = { radius: 1.5, turn: 1.8 }

/** What a run is drawn with. */
export interface Setting {
  camera: Camera
  environment: Environment
  textures: Readonly<Record<string, Texture>>
}

/** `updateEmitter` keeps a key that is left out, so those that have gone must be named. */
function changesBetween(before: JsonObject, after: JsonObject): Effect {
  const replace = (old: JsonObject, fresh: JsonObject): JsonObject => ({
    ...Object.fromEntries(Object.keys(old).map((key) => [key, undefined])),
    ...fresh,
  })
  const layers = Object.keys(asObject(after.layers)).map((name) => [
    name,
    replace(layerOf(before, name), layerOf(after, name)),
  ])
  const allLayers = replace(asObject(before.layers), Object.fromEntries(layers))
  return { ...replace(before, after), layers: allLayers } as Effect
}

/** One effect in a world of its own, over a floor. */
export class Run {
  readonly world = createWorld()
  readonly scene = new Container()
  /** Seconds since the effect last started. */
  time = 0
  /** Whether the emitter goes round in a circle. */
  isMoving = false
  #effect: JsonObject
  #emitter: EntityId
  #collider: EntityId | undefined
  #rested = 0
  readonly #view: ParticleView
  readonly #floor: ReturnType<typeof createFloor>
  readonly #camera: Camera

  constructor(effect: JsonObject, setting: Setting) {
    // Checks the names of components, with their paths, before they are registered.
    saveEffect(effect as Effect)
    initParticles(this.world, { seed: 3 })
    this.#view = new ParticleView(this.world, setting)
    this.#floor = this.scene.addChild(createFloor(this.#view), this.#view)
    this.#camera = setting.camera
    this.#effect = effect
    this.hasFloor = true
    try {
      registerComponents(this.world, effect)
      this.#emitter = addValidatedEmitter(this.world, this.#view, effect)
    } catch (error) {
      this.destroy()
      throw error
    }
  }

  get effect(): JsonObject {
    return this.#effect
  }

  get stats(): EmitterStats {
    return emitterStats(this.world, this.#emitter)
  }

  /** Whether the floor is there to be seen and met. */
  set hasFloor(has: boolean) {
    this.#floor.visible = has
    if (has) this.#collider ??= addCollider(this.world, { type: 'plane' })
    else if (this.#collider !== undefined) {
      removeEntity(this.world, this.#collider)
      this.#collider = undefined
    }
  }

  /** Whether `retune` can take an effect. Other components need another world. */
  suits(effect: JsonObject): boolean {
    return isSame(componentsOf(effect), componentsOf(this.#effect))
  }

  /** Changes the effect and keeps its particles where it can. Returns whether it started anew. */
  retune(effect: JsonObject): boolean {
    if (isSame(effect, this.#effect)) return false
    const fresh = addValidatedEmitter(this.world, this.#view, effect)
    const isKept = this.#update(effect)
    this.#effect = effect
    if (isKept) removeEntity(this.world, fresh)
    else this.#replace(fresh)
    return !isKept
  }

  restart(): void {
    this.#replace(addValidatedEmitter(this.world, this.#view, this.#effect))
  }

  /** Moves on by `dt` seconds. An effect that has ended fires again after a rest. */
  step(dt: number): void {
    const { Position } = particleComponents(this.world)
    const radius = this.isMoving ? CIRCLE.radius : 0
    this.time += dt
    Position.x[this.#emitter] = radius * Math.cos(this.time * CIRCLE.turn)
    Position.z[this.#emitter] = radius * Math.sin(this.time * CIRCLE.turn)
    const { position, viewProjection } = this.#camera
    setViewer(this.world, { position, viewProjection })
    stepParticles(this.world, dt)

    const { count, emitting } = this.stats
    this.#rested = count > 0 || emitting ? 0 : this.#rested + dt
    if (this.#rested < REST) return
    startEmitter(this.world, this.#emitter)
    this.time = 0
  }

  /** The scene, ready to render. */
  prepare(): Container {
    this.#view.update()
    return this.scene
  }

  destroy(): void {
    const { geometry, shader } = this.#floor
    this.scene.destroy({ children: true })
    geometry.destroy(true)
    shader?.destroy()
    disposeParticles(this.world)
  }

  #replace(emitter: EntityId): void {
    removeEntity(this.world, this.#emitter)
    this.#emitter = emitter
    this.time = 0
  }

  #update(effect: JsonObject): boolean {
    // Particles that never die would never show a new starting value.
    const lasts = (of: JsonObject): boolean =>
      layerNames(of).some((name) => layerOf(of, name).lifetime === 'forever')
    if (lasts(effect) || lasts(this.#effect)) return false
    // Bursts and the duration are timed from the start, which may be long past.
    const timing = (of: JsonObject): unknown =>
      layerNames(of)
        .flatMap((name) => layerOf(of, name).bursts ?? [])
        .concat(of.duration ?? 0, of.loop ?? false)
    if (!isSame(timing(effect), timing(this.#effect))) return false
    try {
      updateEmitter(this.world, this.#emitter, changesBetween(this.#effect, effect))
      return true
    } catch (error) {
      // The effect is good, so this is an option that cannot change while an emitter runs.
      if (error instanceof MizzleError) return false
      throw error
    }
  }
}
