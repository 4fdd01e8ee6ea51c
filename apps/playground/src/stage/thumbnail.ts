import { MizzleError } from 'mizzle'
import { Camera } from 'mizzle/pixi'
import { RenderTarget, Texture, type WebGLRenderer } from 'pixi.js'
import type { JsonObject } from '../work/json'
import { backdrop } from './backdrops'
import { Orbit } from './orbit'
import { Run, type Setting } from './run'
import { simulateForBounds } from './simulate-for-bounds'

/** Pixels. */
export const THUMBNAIL = { width: 208, height: 156 }
const MARGIN = 1.4

/** Draws an effect at its fullest on a canvas, which is left alone if the effect cannot run. */
export function drawThumbnail(
  renderer: WebGLRenderer,
  canvas: HTMLCanvasElement,
  effect: JsonObject,
  textures: Setting['textures'],
): void {
  const camera = new Camera({ ...THUMBNAIL, fov: 35, position: [0, 2, 10] })
  const environment = backdrop(false)
  let run: Run
  try {
    run = new Run(effect, { camera, environment, textures })
  } catch (error) {
    if (error instanceof MizzleError) return
    throw error
  }
  const orbit = new Orbit()
  orbit.frame(simulateForBounds(run), MARGIN)
  orbit.aim(camera)

  const target = new RenderTarget({ ...THUMBNAIL, depth: true })
  const texture = new Texture({ source: target.colorTexture })
  renderer.render({ container: run.prepare(), target, clearColor: [...environment.fogColour, 1] })
  const { pixels, width, height } = renderer.extract.pixels(texture)
  const image = new ImageData(new Uint8ClampedArray(pixels), width, height)
  canvas.getContext('2d')?.putImageData(image, 0, 0)
  texture.destroy()
  target.destroy()
  run.destroy()
}
