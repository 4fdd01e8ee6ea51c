import type { World } from 'bitecs'
import { MizzleError } from 'mizzle'
import {
  type ArrayCamera,
  type Camera,
  FogExp2,
  LOD,
  Object3D,
  SRGBColorSpace,
  type Texture,
  Vector3,
  Vector4,
  type WebGLRenderer,
} from 'three'
import type { Draw } from '../draw/draw'
import { DrawObjects } from '../draw/draw-objects'
import { DrawList } from '../particles/draw-list'
import { checkRenderOptions, type RenderOptions3D, withHostTextures } from '../particles/options'
import type { Environment } from '../scene/environment'
import { CameraView } from './camera-view'
import { ContextWatch } from './context-watch'
import { DrawObject, ObjectResources } from './draw-object'
import { SceneLights } from './scene-lights'
import { toHostTexture } from './textures'

/** What a `ParticleView` is made with. With no `environment`, the scene's lights are used. */
export interface ParticleViewOptions extends RenderOptions3D<Texture> {}

/** Keeps a view's draws in order, all before the next whole `renderOrder`. */
const ORDER_STEP = 1e-6
/** √−ln(0.05): density times distance, where `FogExp2` leaves 5% of contrast. */
export const FOG_AT_VISIBILITY = 1.731

/** Draws a world's particles with the camera, depth, lights and fog of the scene that it is in. */
export class ParticleView extends Object3D {
  /** In m/s. Streaks lie along a particle's velocity less this. */
  readonly cameraVelocity = new Vector3()
  /** @internal The velocities of cameras that do not share `cameraVelocity`. */
  readonly cameraVelocities = new WeakMap<Camera, Vector3>()
  /** Follows the environment's fog, and so the weather's. Make it `scene.fog` to fog the scene. */
  readonly fog = new FogExp2(0xffffff, 0)
  readonly #list: DrawList
  readonly #objects: DrawObjects<DrawObject>
  readonly #view = new CameraView()
  readonly #lights: SceneLights | undefined
  readonly #context = new ContextWatch(() => this.#objects.destroy())
  readonly #viewport = new Vector4()
  #draws: readonly Draw[] = []
  /** The cameras that the draws and the uniforms are now set for. */
  #collectedFor: Camera | undefined
  #uniformsSetFor: Camera | undefined
  #isDestroyed = false
  #drawCalls = 0

  constructor(world: World, options: ParticleViewOptions = {}) {
    checkRenderOptions(options, ['weather'])
    super()
    this.name = 'Mizzle'
    this.#list = new DrawList(world, withHostTextures(options, toHostTexture))
    this.#lights = options.environment ? undefined : new SceneLights()
    const uniforms = { ...this.#list.uniforms, hostForward: this.#view.forward }
    const resources = new ObjectResources(uniforms, this.#prepareDraw.bind(this))

    // `LOD` is the only object that three.js gives the camera to before it lists the object's
    // children, so it serves as a hook.
    const holder = new LOD()
    holder.layers.enableAll()
    holder.update = (camera) => this.#show(camera)
    this.add(holder)
    this.#objects = new DrawObjects((draw) => {
      const entry = new DrawObject(draw, resources)
      entry.object.layers = this.layers
      holder.add(entry.object)
      entry.object.matrixWorld = this.matrixWorld
      entry.object.matrixWorldAutoUpdate = false
      return entry
    })
  }

  /** Its exposure, and the light and fog for a scene that has none. Change it at any time. */
  get environment(): Environment {
    return this.#list.environment
  }

  /** Draw calls made for the last camera. */
  get drawCalls(): number {
    return this.#drawCalls
  }

  /** Particles in the emitters that the last camera could see. */
  get drawnParticles(): number {
    return this.#list.drawnParticles
  }

  /** The depth texture of a target that the scene was drawn to earlier, for `look.softness`. */
  get sceneDepth(): Texture | undefined {
    return this.#list.sceneDepth?.handle as Texture | undefined
  }

  set sceneDepth(texture: Texture | undefined) {
    if (texture === this.sceneDepth) return
    this.#list.sceneDepth = texture ? toHostTexture(texture, 'sceneDepth') : undefined
  }

  /** Call once a frame, after stepping the particles and before rendering. */
  update(): void {
    if (this.#isDestroyed) return
    this.#list.update()
    this.#objects.prune()
    for (const entry of this.#objects.values()) entry.releaseOldGeometries()
    const { fogColour, visibility } = this.environment
    this.fog.color.setRGB(fogColour[0], fogColour[1], fogColour[2], SRGBColorSpace)
    this.fog.density = FOG_AT_VISIBILITY / visibility
  }

  /** Leaves the scene, and frees every texture, buffer and program that it made. Safe twice. */
  destroy(): void {
    if (this.#isDestroyed) return
    this.#isDestroyed = true
    this.removeFromParent()
    this.#context.stop()
    this.#list.release()
    this.#objects.destroy()
  }

  /** `destroy`, for code that disposes of all that it finds in a scene. */
  override dispose(): void {
    this.destroy()
  }

  /** A view cannot be copied: its meshes follow one world. Make another. */
  override clone(): never {
    throw new MizzleError('object', 'ParticleView', 'left out of what is cloned')
  }

  #show(camera: Camera): void {
    for (const { object } of this.#objects.values()) object.visible = false
    if (this.#isDestroyed || !this.layers.test(camera.layers)) return
    const { cameras } = camera as ArrayCamera
    if (cameras) for (const eye of cameras) this.#showDraws(eye)
    else this.#showDraws(camera)
  }

  #showDraws(camera: Camera): void {
    this.#collect(camera)
    this.#drawCalls = 0
    for (const draw of this.#draws) {
      if (draw.indexCount === 0) continue
      this.#objects.get(draw).show(this.renderOrder + ++this.#drawCalls * ORDER_STEP)
    }
  }

  #collect(camera: Camera): void {
    this.#view.follow(camera, this, this.cameraVelocities.get(camera) ?? this.cameraVelocity)
    this.#draws = this.#list.collect(this.#view, 1)
    this.#collectedFor = camera
    this.#uniformsSetFor = undefined
  }

  #prepareDraw(draw: Draw, renderer: WebGLRenderer, scene: Object3D, camera: Camera): boolean {
    if (!('properties' in renderer)) {
      throw new MizzleError('renderer', 'WebGPURenderer', "three.js's WebGLRenderer")
    }
    this.#context.watch(renderer)
    // The draws may have been collected for another camera since: the other eye, or a mirror that
    // rendered the scene from within this render.
    if (camera !== this.#collectedFor) this.#collect(camera)
    const view = this.#view
    const { z: width, w: height } = renderer.getCurrentViewport(this.#viewport)
    if (camera !== this.#uniformsSetFor || width !== view.width || height !== view.height) {
      view.width = width
      view.height = height
      this.#list.setCamera(
        view,
        1,
        this.#lights?.read(scene, camera, view.toLocal, this.environment),
      )
      this.#uniformsSetFor = camera
    }
    return this.#draws.includes(draw)
  }
}
