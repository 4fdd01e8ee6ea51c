/** The element of index.html that has an id. */
export function element(id: string): HTMLElement
export function element<T extends HTMLElement>(id: string, type: new () => T): T
export function element(id: string, type = HTMLElement): HTMLElement {
  const found = document.getElementById(id)
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} with the id ${id}`)
  return found
}

/** Sets an element's text, leaving the page alone if it is the same. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text
}
