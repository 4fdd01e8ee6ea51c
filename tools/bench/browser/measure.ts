import { FRAME } from '../scenarios.ts'
import { fill, sample, summarise } from '../timing.ts'
import type { Drawer, DrawnWork, EngineName } from '../types.ts'

type Gl = Drawer['gl']
type DrawerModule = { create(work: DrawnWork, canvas: HTMLCanvasElement): Drawer | Promise<Drawer> }

const DRAWERS: Partial<Record<EngineName, () => Promise<DrawerModule>>> = {
  simd: () => import('./mizzle.ts'),
  pixi: () => import('./pixi.ts'),
  quarks: () => import('./quarks.ts'),
}
const EFFORT = {
  full: { warm: { frames: 3, seconds: 0.4 }, turns: 6 },
  quick: { warm: { frames: 2, seconds: 0.1 }, turns: 3 },
}
/** ms of frames in one turn. */
const TURN = 170
/** Steps without drawing, which warm the JIT where drawing is slow. */
const WARM_STEPS = 30
/** Main-thread times are short and depend on the JIT, so they get this many times longer. */
const MAIN_THREAD_PATIENCE = 3

/** Reading pixels waits for the GPU to finish, which `gl.finish` does not in Chromium. */
function readPixels(gl: Gl, width: number, height: number) {
  const pixels = new Uint8Array(4 * width * height)
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
  return pixels
}

/** The share of the canvas that is not black: proof that the engine drew something. */
function coverage(engine: Drawer, { width, height }: HTMLCanvasElement) {
  engine.draw()
  const pixels = readPixels(engine.gl, width, height)
  let lit = 0
  for (let i = 0; i < pixels.length; i += 4) if (pixels[i] > 0) lit++
  return lit / (width * height)
}

/**
 * Cuts every draw to one triangle until the result is called. The main thread's work is the same,
 * but a software renderer no longer takes its core and cache, or limits the sample to a few frames.
 */
function shortenDraws(gl: Gl) {
  const real: WebGL2RenderingContext = Object.getPrototypeOf(gl)
  const shortened: Partial<WebGL2RenderingContext> = {
    drawArrays: (mode, first) => real.drawArrays.call(gl, mode, first, 3),
    drawElements: (mode, _, type, at) => real.drawElements.call(gl, mode, 3, type, at),
    drawElementsInstanced: (mode, _, type, at) =>
      real.drawElementsInstanced.call(gl, mode, 3, type, at, 1),
  }
  Object.assign(gl, shortened)
  return () => {
    for (const name of Object.keys(shortened)) Reflect.deleteProperty(gl, name)
  }
}

function rendererName(gl: Gl): string {
  const info = gl.getExtension('WEBGL_debug_renderer_info')
  return gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER)
}

/**
 * Warms one case up on a canvas of its own, which it puts in `holder`. Call the result's `turn` as
 * often as its `turns` says, and then `finish`.
 */
export async function start(work: DrawnWork, holder: HTMLElement) {
  const [width, height] = work.canvas
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  holder.replaceChildren(canvas)
  const load = DRAWERS[work.engine]
  if (!load) throw new Error(`The engine ${work.engine} does not draw`)
  const { create } = await load()
  const engine = await create(work, canvas)
  fill(engine.step, work)
  for (let i = 0; i < WARM_STEPS; i++) engine.step(FRAME)

  async function frame() {
    await new Promise(requestAnimationFrame)
    const began = performance.now()
    engine.step(FRAME)
    engine.draw()
    const submitted = performance.now()
    readPixels(engine.gl, 1, 1)
    return (work.mainThread ? submitted : performance.now()) - began
  }

  const { warm, turns } = work.quick ? EFFORT.quick : EFFORT.full
  const patience = work.mainThread ? MAIN_THREAD_PATIENCE : 1
  const restoreDraws = work.mainThread ? shortenDraws(engine.gl) : undefined
  await sample(frame, { ...warm, seconds: warm.seconds * patience })
  const times: number[] = []

  async function turn() {
    // Other cases have run since the last turn, and a short frame would show it.
    if (work.mainThread) await frame()
    const end = performance.now() + TURN
    do times.push(await frame())
    while (performance.now() < end)
  }

  function finish() {
    restoreDraws?.()
    const covered = coverage(engine, canvas)
    const facts = { covered, live: engine.count(), renderer: rendererName(engine.gl) }
    engine.destroy()
    if (covered === 0) throw new Error('Nothing was drawn')
    return { ...summarise(times), ...facts }
  }

  return { turns: turns * patience, turn, finish }
}
