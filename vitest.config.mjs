import { defineConfig } from 'vitest/config'
import { aliases } from './tools/aliases.mjs'

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Two at once suit two cores, and more would only crowd the software renderer.
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
})
