import { defineConfig } from 'vitest/config'
import { aliases } from './tools/aliases.mjs'

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
