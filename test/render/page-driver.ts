import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { startBrowser } from '../support/browser.mjs'
import { toPicture } from './picture'

/** Opens one page for a test file, and fails any test during which it logs an error. */
export function usePage() {
  let harness: Awaited<ReturnType<typeof startBrowser>>
  let tab: Awaited<ReturnType<typeof harness.open>>
  beforeAll(async () => {
    harness = await startBrowser()
    tab = await harness.open('/test/render/render.page.ts')
  })
  afterEach(() => expect(tab.errors.splice(0)).toEqual([]))
  afterAll(() => harness?.close())

  const call = (name, argument) => tab.call(name, argument)
  const picture = async (name, argument) => toPicture(await call(name, argument))
  return {
    call,
    picture,
    pictures: async (name, argument) => (await call(name, argument)).map(toPicture),
    draw: (spec) => picture('draw', spec),
    /** One emitter of particles that stand still. */
    drawRows: (effect, rows = [{}], more = {}) =>
      picture('draw', { emitters: [{ effect, rows }], ...more }),
  }
}

/** A solid square, 16 pixels wide, with more said of its look and layer. */
export const square = (look = {}, layer = {}) => ({
  size: 16,
  ...layer,
  look: { texture: 'square', ...look },
})

/** A row at a place, and perhaps of a colour. */
export const at = (x, y = 0, z = 0, colour = undefined) => ({
  Position: { x, y, z },
  ...(colour && { Colour: { r: colour[0], g: colour[1], b: colour[2], a: colour[3] ?? 1 } }),
})
