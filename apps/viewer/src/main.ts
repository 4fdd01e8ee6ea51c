import { Stage } from './stage'
import { byId, sayProblem } from './ui/dom'
import { connectModelChooser } from './ui/model-chooser'
import { createPanel } from './ui/panel'

const LONGEST_FRAME = 0.1 // s
/** A large screen of high density gets fewer pixels than it has, but never under one for each CSS pixel. */
const MOST_PIXELS = 3e6

function start(): void {
  const canvas = byId<HTMLCanvasElement>('picture')
  const stage = new Stage(canvas, byId('walk-buttons'))
  connectModelChooser(stage, createPanel(stage))
  const query = new URLSearchParams(location.search)
  const panel = byId<HTMLDetailsElement>('panel')
  panel.hidden = query.has('bare')
  panel.open = innerWidth >= 700 && !panel.hidden

  const resize = (): void => {
    const [width, height] = [canvas.clientWidth || 1, canvas.clientHeight || 1]
    const affordable = Math.max(Math.sqrt(MOST_PIXELS / (width * height)), 1)
    stage.resize(width, height, Math.min(devicePixelRatio, 2, affordable))
  }
  addEventListener('resize', resize)
  panel.addEventListener('toggle', resize)
  resize()
  byId('message').hidden = true

  // With `?manual`, tests and screenshots step and draw the stage themselves.
  if (query.has('manual')) {
    Object.assign(window, { viewer: stage })
    return
  }
  let last: number | undefined
  stage.renderer.setAnimationLoop((now) => {
    try {
      stage.step(Math.min(Math.max(now - (last ?? now), 0) / 1000, LONGEST_FRAME))
      stage.draw()
    } catch (error) {
      // The loop goes on, so that another model can be chosen.
      sayProblem(error)
    }
    last = now
  })
}

byId('dismiss').addEventListener('click', () => {
  byId('message').hidden = true
})
try {
  start()
} catch (error) {
  sayProblem(`The viewer, which needs WebGL 2, could not start. ${(error as Error).message}`)
  throw error
}
