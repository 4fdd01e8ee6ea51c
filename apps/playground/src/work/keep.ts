import { download } from '../ui/download'
import type { Notices } from '../ui/notices'
import { Shelf } from './shelf'
import type { Workbench } from './workbench'

function offerDamaged(shelf: Shelf, notices: Notices): void {
  const records = shelf.damaged()
  if (records.length === 0) return
  notices.warn('Some saved work is damaged, or from a newer playground. It has been set aside.', {
    Download: () => download('damaged-work.txt', records.join('\n'), 'text/plain'),
    Discard: () => shelf.discardDamaged(),
  })
}

/** Opens the work that the browser has kept, and keeps every change from now on. */
export function keepWork(bench: Workbench, notices: Notices): void {
  const shelf = new Shelf(() => localStorage)
  const attempt = (action: () => void): boolean => {
    try {
      action()
      return true
    } catch (error) {
      if (!(error instanceof DOMException)) throw error
      notices.warn('This browser’s storage is full or blocked. Export your work to keep it.')
      return false
    }
  }

  let current = ''
  const isLoaded = attempt(() => {
    bench.works.value = shelf.load()
    current = shelf.current ?? ''
    offerDamaged(shelf, notices)
  })
  bench.open(current)
  // Saving now could write over records that were never read.
  if (!isLoaded) return

  let saved = bench.works.value
  bench.works.subscribe((works) =>
    attempt(() => {
      for (const id of new Set([...saved.keys(), ...works.keys()])) {
        if (saved.get(id) !== works.get(id)) shelf.save(id, works.get(id))
      }
      saved = works
    }),
  )
  bench.id.subscribe((id) =>
    attempt(() => {
      shelf.current = id
    }),
  )
}
