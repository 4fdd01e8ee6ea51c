// Each function runs in the viewer's page and is given `window.viewer`, so it can use nothing else.
import type { Stage } from '../apps/viewer/src/stage.ts'

/** The viewer's pictures that `npm run screenshots` takes, by file name. */
export const SCENES: Record<string, (viewer: Stage) => void> = {
  'viewer-snow': (viewer) => {
    viewer.set({ snow: 3, windSpeed: 0, visibility: 0, temperature: -4, hours: 4 })
    viewer.layGround()
    // The thickness of snow is rebuilt a little in each frame, so it needs many to settle.
    for (let i = 0; i < 450; i++) viewer.step(1 / 150)
  },
  'viewer-rain': (viewer) => {
    viewer.set({ rain: 12, snow: 0, windSpeed: 2, visibility: 500, temperature: 12, hours: 1 })
    viewer.set({ time: 'dusk' })
    viewer.layGround()
    for (let i = 0; i < 90; i++) viewer.step(1 / 30)
  },
}
