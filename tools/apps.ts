import { fileURLToPath } from 'node:url'
import type { InlineConfig } from 'vite'
import { aliases } from './aliases.ts'

const folderOf = (name: string) => fileURLToPath(new URL(`../apps/${name}`, import.meta.url))

/** Each app, its place on the site and its Vite settings. The demo is the site's root. */
export const apps = [
  { name: 'demo', path: '/' },
  { name: 'playground', path: '/playground/' },
  { name: 'viewer', path: '/viewer/' },
].map((app) => ({
  ...app,
  config: {
    root: folderOf(app.name),
    configFile: false,
    appType: 'mpa',
    logLevel: 'warn',
    clearScreen: false,
    resolve: { alias: aliases },
  } satisfies InlineConfig,
}))
