import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { IconButton } from './icon'

/** Some text to take away. */
export interface Offer {
  title: string
  text: string
  note: string
}

/** Shows text, and copies it to the clipboard where the browser allows. */
export function CopyDialog({ offer, onClose }: { offer: Offer; onClose(): void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const area = useRef<HTMLTextAreaElement>(null)
  const [status, setStatus] = useState('')
  const hasLines = offer.text.includes('\n')
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(offer.text)
      setStatus('Copied to the clipboard.')
    } catch {
      area.current?.select()
      setStatus('The text is selected, ready for you to copy.')
    }
  }
  useLayoutEffect(() => {
    dialog.current?.showModal()
    void copy()
  }, [])

  return (
    <dialog ref={dialog} aria-label={offer.title} onClose={onClose}>
      <header>
        <h2>{offer.title}</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </header>
      <p>{offer.note}</p>
      <textarea
        ref={area}
        aria-label={offer.title}
        readOnly
        rows={hasLines ? 18 : 5}
        wrap={hasLines ? 'off' : 'soft'}
        value={offer.text}
      />
      <footer>
        <p role="status">{status}</p>
        <button type="button" class="tool primary" onClick={copy}>
          Copy
        </button>
      </footer>
    </dialog>
  )
}
