import { loadEffect } from 'mizzle'
import { readLink } from '../share/link'
import { layerOf, layerPath, withLayer, withTexture } from '../work/layers'
import { workOn } from '../work/presets'
import type { Playground } from './context'

/** Bytes. It passes `loadEffect`'s limit, so a larger file is refused with no need to read it all. */
const MOST_READ = 16 * 2 ** 20

async function useImage({ bench, images }: Playground, file: File): Promise<void> {
  const name = await images.add(file)
  const wasMissing = bench.problem.value !== undefined
  bench.check()
  if (wasMissing && !bench.problem.value) return
  const { draft } = bench.work.value
  const layer = withTexture(layerOf(draft, bench.layer), name)
  bench.edit(withLayer(draft, bench.layer, layer), [...layerPath(bench.layer), 'look', 'texture'])
}

async function useEffectFile({ bench }: Playground, file: File): Promise<void> {
  const effect = loadEffect(await file.slice(0, MOST_READ).arrayBuffer())
  bench.add(workOn(file.name.replace(/\.json$/i, ''), effect))
}

/** Opens effect files, then takes images as textures. */
export async function openFiles(playground: Playground, files: Iterable<File>): Promise<void> {
  const isImage = (file: File): boolean => file.type.startsWith('image/')
  for (const file of [...files].sort((a, b) => Number(isImage(a)) - Number(isImage(b)))) {
    const use = isImage(file) ? useImage : useEffectFile
    await playground.notices.attempt(`Could not open ${file.name}`, () => use(playground, file))
  }
}

/** Opens the share link in the address, if there is one. */
export async function openLink({ bench, notices }: Playground): Promise<void> {
  const { hash, pathname, search } = location
  if (hash === '') return
  // Left in the address, the link would come back over the user's edits at each reload.
  history.replaceState(null, '', pathname + search)
  await notices.attempt('Could not open the link', async () => {
    const { name, effect } = await readLink(hash)
    bench.add(workOn(name, effect))
  })
}

/** Takes files that are dropped anywhere on the page, and links that are pasted into its address. */
export function listenForImports(playground: Playground): void {
  const showTarget = (event: DragEvent, isOver: boolean): void => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    document.body.classList.toggle('dropping', isOver)
  }
  addEventListener('dragover', (event) => showTarget(event, true))
  addEventListener('dragleave', (event) => showTarget(event, event.relatedTarget !== null))
  addEventListener('drop', (event) => {
    showTarget(event, false)
    void openFiles(playground, event.dataTransfer?.files ?? [])
  })
  addEventListener('hashchange', () => void openLink(playground))
}
