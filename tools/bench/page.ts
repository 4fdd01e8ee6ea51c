import { fileURLToPath } from 'node:url'
import { build, type InlineConfig, preview } from 'vite'
import type { Case, DrawnWork, Measurement } from './types.ts'

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url))
/** An isolated page has a clock of 5 µs in place of 100 µs. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

/** Builds the benchmark's page against dist and serves it on a free loopback port. */
export async function servePage() {
  const config: InlineConfig = {
    root: pathOf('browser'),
    configFile: false,
    logLevel: 'error',
    build: { outDir: pathOf('../../out/bench/page'), emptyOutDir: true },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
  }
  await build(config)
  const server = await preview(config)
  const url = server.resolvedUrls?.local[0]
  if (!url) throw new Error("The benchmark's server has no address")
  return { url, close: () => server.close() }
}

/**
 * A headless browser that measures each case in a new tab. The cases of a group take short turns,
 * one at a time, so that a machine whose speed drifts treats all alike.
 */
export async function openPage() {
  const { launchBrowser } = await import('../../test/support/browser.mjs')
  const server = await servePage()
  const browser = await launchBrowser().catch(async (error) => {
    await server.close()
    throw error
  })
  return {
    async measure(group: Case[]): Promise<Measurement[]> {
      const pages = []
      try {
        const cases = []
        for (const work of group) {
          const page = await browser.newPage({ viewport: { width: 640, height: 480 } })
          pages.push(page)
          await page.goto(server.url)
          cases.push(await page.evaluateHandle((chosen) => window.start(chosen), work as DrawnWork))
        }
        const rounds = await cases[0].evaluate(({ turns }) => turns)
        for (let round = 0; round < rounds; round++) {
          for (const each of cases) await each.evaluate(({ turn }) => turn())
        }
        const results = []
        for (const each of cases) results.push(await each.evaluate(({ finish }) => finish()))
        return results
      } finally {
        for (const page of pages) await page.close()
      }
    },
    async close() {
      await browser.close()
      await server.close()
    },
  }
}
