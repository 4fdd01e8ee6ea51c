export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T
}

/** Shows a message, as text. A problem stays until it is dismissed or replaced. */
export function say(text: string, kind: 'busy' | 'news' | 'problem' = 'news'): void {
  const message = byId('message')
  byId('message-text').textContent = text
  message.dataset.kind = kind
  message.hidden = false
  for (const animation of message.getAnimations()) animation.currentTime = 0
}

export function sayProblem(error: unknown): void {
  say(error instanceof Error ? error.message : String(error), 'problem')
}
