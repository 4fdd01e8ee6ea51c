// Each function runs in the viewer's page and is given `window.viewer`, so it can use nothing else.

/** The viewer's pictures that `npm run screenshots` takes, by file name. */
export const SCENES = {
  'viewer-snow': (viewer) => {
    viewer.set({ rain: 0, snow: 3, windSpeed: 1, temperature: -4, hours: 4, time: 'day' })
    viewer.layGround()
    for (let i = 0; i < 400; i++) viewer.step(1 / 60)
  },
  'viewer-rain': (viewer) => {
    viewer.set({ rain: 12, snow: 0, windSpeed: 2, temperature: 12, hours: 1, time: 'dusk' })
    viewer.layGround()
    for (let i = 0; i < 30; i++) viewer.step(1 / 60)
  },
}
