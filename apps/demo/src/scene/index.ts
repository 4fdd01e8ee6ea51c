import type { World } from 'bitecs'
import { WebGLRenderer } from 'pixi.js'
import 'pixi.js/unsafe-eval'
import type { Layout } from '../world'
import { Director } from './director'
import type { Frame } from './frame'
import type { Site } from './models/site'

/** Draws the demo on a canvas. */
export interface Scene {
  /** `width` and `height` are in CSS pixels; the page's style sets the size shown. */
  resize(width: number, height: number, pixelRatio: number): void
  draw(frame: Frame): void
}

/** Builds every other model, and every texture. The world must have its particles and weather already. */
export async function createScene(
  canvas: HTMLCanvasElement,
  layout: Layout,
  site: Site,
  world: World,
): Promise<Scene> {
  const renderer = new WebGLRenderer()
  await renderer.init({
    canvas,
    antialias: false,
    depth: true,
    powerPreference: 'high-performance',
    // Pixi's pointer events and accessibility layer are for 2D scenes.
    skipExtensionImports: true,
  })
  const { gl } = renderer
  const longestSide = Math.min(
    gl.getParameter(gl.MAX_TEXTURE_SIZE),
    gl.getParameter(gl.MAX_RENDERBUFFER_SIZE),
  )
  const director = new Director(renderer, layout, site, world)
  renderer.runners.contextChange.add({ contextChange: () => director.invalidate() })
  return {
    resize(width, height, pixelRatio) {
      const ratio = Math.min(pixelRatio, longestSide / Math.max(width, height))
      const pixels = (length: number): number => Math.max(1, Math.round(length * ratio))
      renderer.resize(pixels(width), pixels(height))
      director.invalidate()
    },
    draw(frame) {
      // A program that is first used while the context is lost would never be compiled again.
      if (!gl.isContextLost()) director.draw(frame)
    },
  }
}
