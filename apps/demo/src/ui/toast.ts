import { element } from './dom'

/** Shows a line of text for a while. A problem stays longer. */
export type Notify = (text: string, kind?: 'note' | 'problem') => void

/** The one place for passing messages. A new one replaces the last. */
export function createToast(): Notify {
  const toast = element('toast')
  return (text, kind = 'note') => {
    const message = document.createElement('span')
    message.className = kind
    message.textContent = text
    toast.replaceChildren(message)
  }
}
