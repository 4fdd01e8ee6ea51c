import { signal } from '@preact/signals'

const MOST_STEPS = 200
/** Milliseconds within which changes to one thing, as in a drag, make one step. */
const SAME_STEP = 700

/** States to go back and forward to. */
export class History<State> {
  readonly past = signal<readonly State[]>([])
  readonly future = signal<readonly State[]>([])
  #subject: string | undefined
  #changedAt = 0

  /** Notes the state that a change to `subject` is about to replace. */
  record(before: State, subject?: string): void {
    const now = performance.now()
    const goesOn = subject && subject === this.#subject && now - this.#changedAt < SAME_STEP
    if (!goesOn) this.past.value = [...this.past.value, before].slice(-MOST_STEPS)
    this.future.value = []
    this.#subject = subject
    this.#changedAt = now
  }

  /** Leaves `present` for the nearest state in the past or the future, if there is one. */
  travel(towards: 'past' | 'future', present: State): State | undefined {
    const [from, to] = towards === 'past' ? [this.past, this.future] : [this.future, this.past]
    const state = from.value.at(-1)
    if (state === undefined) return undefined
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, present]
    this.#subject = undefined
    return state
  }
}
