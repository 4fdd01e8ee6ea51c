import { defineConfig } from 'vitest/config'
import { aliases } from './tools/aliases.ts'

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Two at once suit two cores, and more would only crowd the software renderer.
    maxWorkers: 2,
    // Loading the library and the browser's driver afresh for each file costs a second or more.
    // So a test must put back any global that it changes.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
})
