import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
]
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
]

function installedBrowsers(env) {
  const folders = (env.PATH ?? '').split(delimiter)
  const programFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...programFolders.filter(Boolean).flatMap((at) => WINDOWS_APPS.map((app) => join(at, app))),
  ].filter((path) => fs.existsSync(path))
}

/** Unpacks beside the target and renames, so that no other process sees half a browser. */
function unpack(archives, target) {
  const staging = fs.mkdtempSync(`${target}-`)
  const read = (name) => brotliDecompressSync(fs.readFileSync(join(archives, name)))
  fs.writeFileSync(join(staging, 'chromium'), read('chromium.br'), { mode: 0o755 })
  for (const name of ['swiftshader', 'al2023', 'fonts']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', staging], { input: read(`${name}.tar.br`) })
  }
  const fonts = '<dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>'
  fs.writeFileSync(join(staging, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`)
  try {
    fs.renameSync(staging, target)
  } catch (error) {
    fs.rmSync(staging, { recursive: true })
    if (!fs.existsSync(target)) throw error
  }
}

/** The Chromium inside @sparticuz/chromium, with the system libraries and fonts it carries. */
function bundledBrowser(env) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome, Chromium or Edge, or set MIZZLE_BROWSER.')
  }
  const modules = fileURLToPath(new URL('../node_modules', import.meta.url))
  const source = join(modules, '@sparticuz/chromium')
  const { version } = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'))
  const folder = join(modules, '.cache', `chromium-${version}`)
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(join(modules, '.cache'), { recursive: true })
    unpack(join(source, 'bin'), folder)
  }
  const libraries = [join(folder, 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter)
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: folder },
  }
}

/**
 * Playwright launch options for the browser at the path in MIZZLE_BROWSER, else for one on the
 * machine, else for the bundled one, which MIZZLE_BROWSER=bundled also picks.
 */
export function findBrowser(env = process.env) {
  const setting = env.MIZZLE_BROWSER
  if (setting === 'bundled') return bundledBrowser(env)
  if (setting && !fs.existsSync(setting)) {
    throw new Error(`MIZZLE_BROWSER is "${setting}", but must be a browser's path or "bundled"`)
  }
  const executablePath = setting || installedBrowsers(env)[0]
  return executablePath ? { executablePath } : bundledBrowser(env)
}
