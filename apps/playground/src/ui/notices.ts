import { signal } from '@preact/signals'
import { MizzleError } from 'mizzle'

const MOST_NOTICES = 3

/** A message that stays until it is dismissed, and the buttons that go with it. */
export interface Notice {
  readonly text: string
  readonly actions: Readonly<Record<string, () => void>>
}

/** What went wrong outside any one field. */
export class Notices {
  readonly shown = signal<readonly Notice[]>([])

  warn(text: string, actions: Notice['actions'] = {}): void {
    const others = this.shown.peek().filter((notice) => notice.text !== text)
    this.shown.value = [...others, { text, actions }].slice(-MOST_NOTICES)
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.value.filter((other) => other !== notice)
  }

  /** Runs an action. If it refuses its input, or the browser refuses it, says so after `lead`. */
  async attempt(lead: string, action: () => unknown): Promise<void> {
    try {
      await action()
    } catch (error) {
      if (!(error instanceof MizzleError || error instanceof DOMException)) throw error
      this.warn(`${lead}: ${error.message}`)
    }
  }
}
