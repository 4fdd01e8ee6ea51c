import type { ManualDemo } from '../../apps/demo/src/app/manual.ts'
import { startBrowser } from '../../test/support/browser.mjs'
import { sample } from './timing.ts'
import type { Case, Measurement } from './types.ts'

declare const window: { demo: ManualDemo }

/** Runs in the page. Reading a pixel waits for the GPU. */
function timeFrame() {
  const gl = document.querySelector('canvas')?.getContext('webgl2')
  if (!gl) throw new Error('The demo has no WebGL2 canvas')
  const start = performance.now()
  window.demo.step(1 / 30)
  window.demo.draw()
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
  return performance.now() - start
}

function rendererName(): string | undefined {
  const gl = document.querySelector('canvas')?.getContext('webgl2')
  const info = gl?.getExtension('WEBGL_debug_renderer_info')
  return gl?.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER)
}

/** Whole frames of the demo, from source, with the autopilot driving through a preset's weather. */
export async function measureDemo({ preset, quick }: Case): Promise<Measurement> {
  const harness = await startBrowser()
  try {
    const { page, errors } = await harness.open('/apps/demo/index.html?manual&bare')
    await page.waitForFunction('window.demo')
    await page.evaluate((chosen) => {
      window.demo.set({ preset: chosen, quality: 'low', autopilot: true })
      window.demo.step(3)
    }, preset)
    const frame = () => page.evaluate(timeFrame)
    await sample(frame, { frames: 5, seconds: 0.5 })
    const times = await sample(frame, { frames: 10, seconds: quick ? 1 : 4 })
    if (errors.length > 0) throw new Error(errors[0])
    return { ...times, renderer: await page.evaluate(rendererName) }
  } finally {
    await harness.close()
  }
}
