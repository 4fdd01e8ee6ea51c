import { followAddress, openShared, readAddress } from './app/address'
import { createCommands } from './app/commands'
import { createDisplay } from './app/display'
import { startLoop } from './app/loop'
import { createManualDemo } from './app/manual'
import { probeWebGl } from './app/webgl'
import { createSound } from './audio/sound'
import { createGame } from './game/game'
import { createInput } from './input'
import { createScene } from './scene'
import { buildSite } from './scene/models/village'
import { createStore } from './settings/store'
import { closeCurtain, openCurtain } from './ui/curtain'
import { element } from './ui/dom'
import { bindHint } from './ui/hint'
import { bindImports } from './ui/imports'
import { createMenu } from './ui/menu'
import { followReducedMotion } from './ui/motion'
import { createOverlay } from './ui/overlay'
import { createPanel } from './ui/panel'
import { createToast } from './ui/toast'
import { bindToolbar } from './ui/toolbar'
import { createLayout } from './world'

const NO_WEBGL =
  'This demo needs WebGL2, which this browser does not offer. ' +
  'Try a current Chrome, Edge, Firefox or Safari, with graphics acceleration turned on.'

async function start(): Promise<void> {
  const graphics = probeWebGl()
  if (graphics === 'missing') return closeCurtain(NO_WEBGL)
  const flags = new URLSearchParams(location.search)
  const canvas = element('picture', HTMLCanvasElement)
  const notify = createToast()
  const shared = readAddress(notify)
  const store = createStore(shared.settings)
  const layout = createLayout()
  const site = buildSite(layout)
  const game = createGame(layout, site.meshes(), store)
  const scene = await createScene(canvas, layout, site, game.world)

  const isModest = graphics === 'software' || flags.has('manual')
  const display = createDisplay(scene, game, store, isModest ? 'low' : 'medium')
  const sound = createSound(game, store)
  const menu = createMenu(game, store, sound, notify)
  const run = createCommands(game, store, { menu, panel: createPanel(game, store), notify })
  const overlay = createOverlay(game, store)
  const parts = { game, display, sound, overlay, menu, readInput: createInput(canvas, store, run) }
  bindToolbar(game, store, run)
  bindImports(game, store, notify)
  bindHint(store)
  followReducedMotion(game.storm)
  openShared(game, store, shared)
  followAddress(game, store, notify)

  if (flags.has('manual')) Object.assign(window, { demo: createManualDemo(parts, store, layout) })
  else startLoop(parts)
  openCurtain(flags)
}

start().catch((error) => {
  closeCurtain(`The demo could not start: ${error instanceof Error ? error.message : error}`)
  throw error
})
