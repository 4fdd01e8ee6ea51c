import { chromium } from 'playwright-core'
import { PNG } from 'pngjs'
import { findBrowser } from './find-browser.mjs'
import { startSourceServer } from './source-server.mjs'

const TIMEOUT_MS = 90_000
/** The same pixels on every machine, whatever its GPU. */
const SOFTWARE_RENDERING = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']
const NO_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
]
/** Chromium reports misuse of WebGL as a warning. */
const GL_ERROR = /GL_INVALID|INVALID_(ENUM|VALUE|OPERATION|FRAMEBUFFER)|GL_OUT_OF_MEMORY/

/** Starts a headless browser with software WebGL2 that can reach only this machine. */
export function launchBrowser(args = []) {
  return chromium.launch({
    ...findBrowser(),
    args: [...SOFTWARE_RENDERING, ...NO_NETWORK, ...args],
  })
}

function collectErrors(page) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('crash', () => errors.push('The page crashed'))
  page.on('console', (message) => {
    if (message.type() !== 'error' && !GL_ERROR.test(message.text())) return
    errors.push(`${message.text()} (${message.location().url})`)
  })
  return errors
}

/** @param {import('playwright-core').Browser} browser */
async function openTab(browser, address, { width = 640, height = 360, before, ...context }) {
  const page = await browser.newPage({ viewport: { width, height }, ...context })
  page.setDefaultTimeout(TIMEOUT_MS)
  const errors = collectErrors(page)
  await before?.(page)
  const isModule = /\.(tsx?|m?js)$/.test(address.pathname)
  await page.goto(isModule ? `${address.origin}/${address.search}` : address.href)
  if (isModule) {
    const load = async (path) => void Object.assign(window, { subject: await window.load(path) })
    await page.evaluate(load, address.pathname).catch((error) => {
      throw new Error([error.message, ...errors].join('\n'))
    })
  }
  return {
    page,
    /** Uncaught exceptions, console errors, failed requests and WebGL errors, so far. */
    errors,
    /** Calls an export of the opened module, and returns its result. */
    call: (name, ...args) => page.evaluate(([key, rest]) => subject[key](...rest), [name, args]),
    /** A screenshot as RGBA bytes, top row first. Takes Playwright's options, such as `path`. */
    async screenshot(options) {
      const { width, height, data } = PNG.sync.read(await page.screenshot(options))
      const at = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))]
      return { width, height, data, at }
    },
    close: () => page.close(),
  }
}

/**
 * A browser and a server of the repository's sources. Start one for each test file.
 * Options are the browser's `args`, and those of `startSourceServer`.
 */
export async function startBrowser({ args, ...serverOptions } = {}) {
  const server = await startSourceServer(serverOptions)
  const browser = await launchBrowser(args).catch(async (error) => {
    await server.close()
    throw error
  })
  return {
    url: server.url,
    browser,
    /**
     * Opens a page or a URL. A module's path opens a blank page that has it as `window.subject`.
     * Options are `width`, `height`, `before(page)` and those of a Playwright context.
     */
    open: (path = '/', options = {}) => openTab(browser, new URL(path, server.url), options),
    async close() {
      await browser.close()
      await server.close()
    },
  }
}
