// What the demo's browser tests share. With `?manual`, time passes only when a test says so.

import type { startBrowser } from '../support/browser.mjs'

export type Harness = Awaited<ReturnType<typeof startBrowser>>
export type Demo = Awaited<ReturnType<typeof openDemo>>

const PAGE = '/apps/demo/index.html?manual'

/** Opens the demo and gives the means to play it. */
export async function openDemo(harness, fragment = '', options = {}) {
  const tab = await harness.open(PAGE + fragment, options)
  const { page } = tab
  const ready = () => page.waitForFunction(() => window.demo || document.querySelector('.failed'))
  await ready()
  const step = (seconds) => page.evaluate((time) => demo.step(time), seconds)
  return {
    ...tab,
    ready,
    step,
    set: (change) => page.evaluate((values) => demo.set(values), change),
    settings: () => page.evaluate(() => demo.settings),
    text: (selector) => page.locator(selector).textContent(),
    speed: async () => Number(await page.locator('#speed').textContent()),
    /** Holds keys down for `seconds` of play. */
    async hold(keys, seconds) {
      for (const key of keys) await page.keyboard.down(key)
      await step(seconds)
      for (const key of keys) await page.keyboard.up(key)
    },
    /** Where the car and the camera are, and their yaws in degrees to the left of north. */
    pose: () =>
      page.evaluate(() => {
        const read = ({ position, orientation: [x, y, z, w] }) => ({
          position: [...position],
          yaw: (Math.atan2(2 * (x * z + w * y), 1 - 2 * (x * x + y * y)) * 180) / Math.PI,
        })
        return { car: read(demo.frame.car), camera: read(demo.frame.camera) }
      }),
    /** Draws a frame, and returns the brightness, 0–255, of a grid of points on the canvas. */
    picture: () => page.evaluate(readPicture),
  }
}

function readPicture() {
  demo.draw()
  const [width, height] = [160, 90]
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  context.drawImage(document.getElementById('picture'), 0, 0, width, height)
  const { data } = context.getImageData(0, 0, width, height)
  const brightness = (_, i) => (data[4 * i] + data[4 * i + 1] + data[4 * i + 2]) / 3
  return Array.from({ length: width * height }, brightness)
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length

/** The share of points at which two pictures differ visibly. */
export const changed = (a, b) => mean(a.map((value, i) => Number(Math.abs(value - b[i]) > 4)))

/** The standard deviation of a picture's brightness: near 0 for a blank one. */
export function contrast(picture) {
  const middle = mean(picture)
  return Math.sqrt(mean(picture.map((value) => (value - middle) ** 2)))
}

/** Degrees from one yaw to another, positive to the left. */
export const turned = (from, to) => ((to.yaw - from.yaw + 540) % 360) - 180

/** Metres between two poses. */
export const apart = (a, b) => Math.hypot(...a.position.map((value, i) => value - b.position[i]))
