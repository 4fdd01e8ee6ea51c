import { signal, effect as watch } from '@preact/signals'
import { Camera } from 'mizzle/pixi'
import { WebGLRenderer } from 'pixi.js'
import 'pixi.js/unsafe-eval'
import type { JsonObject } from '../work/json'
import type { Player } from '../work/workbench'
import { backdrop } from './backdrops'
import { followGestures } from './gestures'
import { Orbit } from './orbit'
import { Run, type Setting } from './run'
import { simulateForBounds } from './simulate-for-bounds'
import { drawThumbnail } from './thumbnail'

/** Seconds. */
const FRAME = 1 / 60
const LONGEST_FRAME = 0.1
const MOST_PIXEL_RATIO = 2

/** The picture: it runs an effect, and draws it whenever something has changed. */
export class Stage implements Player {
  readonly isPaused = signal(matchMedia('(prefers-reduced-motion: reduce)').matches)
  readonly hasFloor = signal(true)
  readonly isDay = signal(false)
  readonly isMoving = signal(false)
  /** As of the last picture: particles, and seconds since the effect started. */
  readonly count = signal(0)
  readonly time = signal(0)
  readonly #renderer: WebGLRenderer
  /** Pixels. A browser would crop a larger canvas. */
  readonly #longestSide: number
  readonly #orbit = new Orbit()
  readonly #thumbnails = new Map<HTMLCanvasElement, JsonObject>()
  #setting: Setting = {
    camera: new Camera({ width: 1, height: 1, fov: 40, position: [0, 2, 10] }),
    environment: backdrop(false),
    textures: {},
  }
  #run = new Run({}, this.#setting)
  #isStale = true

  /** Rejects if the browser has no WebGL2. */
  static async create(): Promise<Stage> {
    const renderer = new WebGLRenderer()
    await renderer.init({ width: 1, height: 1, depth: true })
    if (renderer.context.webGLVersion !== 2) throw new Error('WebGL2 is not available')
    return new Stage(renderer)
  }

  private constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer
    this.#longestSide = renderer.gl.getParameter(renderer.gl.MAX_RENDERBUFFER_SIZE)
    const invalidate = (): void => {
      this.#isStale = true
    }
    followGestures(this.canvas, this.#orbit, invalidate)
    new ResizeObserver(() => this.#draw()).observe(this.canvas)
    this.canvas.addEventListener('webglcontextrestored', invalidate)
    watch(() => this.#dress())

    let before = performance.now()
    const frame = (now: number): void => {
      requestAnimationFrame(frame)
      this.#frame(Math.min(Math.max(now - before, 0) / 1000, LONGEST_FRAME))
      before = now
    }
    requestAnimationFrame(frame)
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.canvas
  }

  open(effect: JsonObject): void {
    this.#swap(new Run(effect, this.#setting))
    this.#orbit.frame(simulateForBounds(this.#run))
    // A one-shot is best seen from its start.
    if (!this.isPaused.value && !this.#run.stats.emitting) this.restart()
  }

  retune(effect: JsonObject): void {
    const suits = this.#run.suits(effect)
    if (!suits) this.#swap(new Run(effect, this.#setting))
    const isAnew = !suits || this.#run.retune(effect)
    if (isAnew) this.#fill()
    this.#isStale = true
  }

  /** Sets the textures that looks may name. They must include any that is in use. */
  setTextures(textures: Setting['textures']): void {
    this.#setting = { ...this.#setting, textures }
    this.#swap(new Run(this.#run.effect, this.#setting))
    this.#fill()
  }

  restart(): void {
    this.#run.restart()
    this.#isStale = true
  }

  /** Pauses, and moves on by some sixtieths of a second. */
  step(frames: number): void {
    this.isPaused.value = true
    for (let i = 0; i < frames; i++) this.#run.step(FRAME)
    this.#isStale = true
  }

  /** Brings the effect, as it now is, into view. */
  frame(): void {
    const run = new Run(this.#run.effect, this.#setting)
    run.hasFloor = this.hasFloor.value
    run.isMoving = this.isMoving.value
    this.#orbit.frame(simulateForBounds(run))
    run.destroy()
    this.#isStale = true
  }

  /** Draws an effect on a canvas in a later frame. */
  requestThumbnail(canvas: HTMLCanvasElement, effect: JsonObject): void {
    this.#thumbnails.set(canvas, effect)
  }

  /** An effect that has started anew would leave the picture empty, for good if it is paused. */
  #fill(): void {
    if (this.isPaused.value) simulateForBounds(this.#run)
    else this.#run.step(FRAME)
  }

  #swap(run: Run): void {
    this.#run.destroy()
    this.#run = run
    this.#dress()
  }

  #dress(): void {
    this.#run.hasFloor = this.hasFloor.value
    this.#run.isMoving = this.isMoving.value
    const { fogColour } = Object.assign(this.#setting.environment, backdrop(this.isDay.value))
    this.#renderer.background.color = fogColour
    this.#isStale = true
  }

  #frame(dt: number): void {
    const [thumbnail] = this.#thumbnails
    if (thumbnail && !this.#renderer.gl.isContextLost()) {
      this.#thumbnails.delete(thumbnail[0])
      drawThumbnail(this.#renderer, ...thumbnail, this.#setting.textures)
    }
    if (!this.isPaused.value) this.#run.step(dt)
    if (!this.isPaused.value || this.#isStale) this.#draw()
  }

  #draw(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas
    const { camera } = this.#setting
    if (width === 0 || height === 0) return
    const fitting = this.#longestSide / Math.max(width, height)
    const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO, fitting)
    if (width !== camera.width || height !== camera.height || ratio !== this.#renderer.resolution) {
      this.#renderer.resize(width, height, ratio)
      Object.assign(camera, { width, height })
    }
    this.#orbit.aim(camera)
    this.#renderer.render(this.#run.prepare())
    this.count.value = this.#run.stats.count
    this.time.value = this.#run.time
    this.#isStale = false
  }
}
