import { element } from './dom'

/** Uncovers the picture. `manual` also stills the page's fades, and `bare` hides its chrome. */
export function openCurtain(flags: URLSearchParams): void {
  const { classList } = document.body
  classList.toggle('still', flags.has('manual'))
  classList.toggle('bare', flags.has('bare'))
  classList.add('ready')
}

/** Shows a message in place of the demo. */
export function closeCurtain(message: string): void {
  document.body.classList.add('failed')
  element('curtain-text').textContent = message
}
