import { createScene, renderer as particleRenderer } from './render/stage.page'
import { createScene as createWeather, renderer as weatherRenderer } from './weather/stage.page'

/** The share of a canvas that is not black. */
function litShare({ gl, width, height }) {
  const bytes = new Uint8Array(width * height * 4)
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
  return new Uint32Array(bytes.buffer).filter((pixel) => pixel & 0xffffff).length / (width * height)
}

function drawOnce(scene, renderer) {
  scene.draw()
  const result = { lit: litShare(renderer), drawCalls: scene.view.drawCalls }
  scene.destroy()
  return result
}

export const drawParticles = (spec) => drawOnce(createScene(spec), particleRenderer)

export const drawWeather = (spec) => drawOnce(createWeather(spec), weatherRenderer)
