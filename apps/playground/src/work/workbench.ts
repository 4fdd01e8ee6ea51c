import { computed, signal } from '@preact/signals'
import { MizzleError } from 'mizzle'
import { History } from './history'
import { asObject, isSame, type JsonObject, type Path, withKey } from './json'
import { layerNames, MAIN, mapLayers } from './layers'
import { PRESETS, type Work } from './presets'
import { type Problem, problemOf } from './problem'

/** What runs effects. Both methods throw a `MizzleError`, and change nothing, if it cannot. */
export interface Player {
  /** Shows an effect afresh. */
  open(effect: JsonObject): void
  /** Changes the effect that is running. */
  retune(effect: JsonObject): void
}

/** What undo goes back to: one piece of work as it was. Untouched presets have none. */
interface Step {
  readonly id: string
  readonly work: Work | undefined
}

const [FIRST_PRESET] = PRESETS.keys()

function refusalOf(action: () => void): MizzleError | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    if (error instanceof MizzleError) return error
    throw error
  }
}

/** An effect from elsewhere may name a texture or hook that only its own game has. */
function withPlainLooks(effect: JsonObject): JsonObject {
  return mapLayers(effect, (layer) => {
    const { texture: _texture, flipbook: _flipbook, hook: _hook, ...look } = asObject(layer.look)
    return withKey(layer, 'look', layer.look && look)
  })
}

/** The user's work, which piece of it is open, and what is wrong with its draft. */
export class Workbench {
  /** Edited presets and the user's own effects, by id. */
  readonly works = signal<ReadonlyMap<string, Work>>(new Map())
  readonly id = signal(FIRST_PRESET)
  readonly work = computed(() => this.workOf(this.id.value) ?? (this.workOf(FIRST_PRESET) as Work))
  readonly problem = signal<Problem | undefined>(undefined)
  readonly history = new History<Step>()
  readonly #chosenLayer = signal(MAIN)
  readonly #player: Player

  constructor(player: Player) {
    this.#player = player
  }

  /** The layer that the controls show. */
  get layer(): string {
    const name = this.#chosenLayer.value
    return layerNames(this.work.value.draft).includes(name) ? name : MAIN
  }

  set layer(name: string) {
    this.#chosenLayer.value = name
  }

  workOf(id: string): Work | undefined {
    return this.works.value.get(id) ?? PRESETS.get(id)
  }

  /** Opens a piece of work, or the first preset if there is none by that id. */
  open(id: string): void {
    this.id.value = this.workOf(id) ? id : FIRST_PRESET
    this.layer = MAIN
    const { effect } = this.work.value
    const opens = (shown: JsonObject): boolean => !refusalOf(() => this.#player.open(shown))
    if (!opens(effect) && !opens(withPlainLooks(effect))) this.#player.open({})
    this.check()
  }

  /** Adds a piece of work and opens it. One that is there already is not added twice. */
  add(work: Work): void {
    const twin = [...this.works.value].find(([, other]) => isSame(other, work))
    const id = twin?.[0] ?? `own-${Date.now()}-${this.works.value.size}`
    if (!twin) this.#change(id, work)
    this.open(id)
  }

  /** Changes the draft, and runs it if it is good. `path` is the field that was edited. */
  edit(draft: JsonObject, path?: Path): void {
    const work = this.work.value
    const effect = this.#runs(draft, path) ? draft : work.effect
    this.#change(this.id.value, { ...work, effect, draft }, path && `${this.id.value}/${path}`)
  }

  rename(name: string): void {
    this.#change(this.id.value, { ...this.work.value, name })
  }

  /** Deletes the open effect, or takes a preset back to how it came. */
  discard(): void {
    this.#change(this.id.value, undefined)
    this.open(this.id.value)
  }

  /** Undoes or redoes a step, and shows the work that it touched. */
  travel(towards: 'past' | 'future'): void {
    const id = this.history[towards].value.at(-1)?.id
    const step = id && this.history.travel(towards, { id, work: this.works.value.get(id) })
    if (!step) return
    this.#put(id, step.work)
    if (id !== this.id.value || !this.workOf(id)) this.open(id)
    else {
      refusalOf(() => this.#player.retune(this.work.value.effect))
      this.check()
    }
  }

  /** Tries the draft again, as when a texture that it lacked has come. */
  check(): void {
    const work = this.work.value
    if (this.#runs(work.draft) && work.draft !== work.effect) {
      this.#put(this.id.value, { ...work, effect: work.draft })
    }
  }

  #runs(draft: JsonObject, edited?: Path): boolean {
    const error = refusalOf(() => this.#player.retune(draft))
    this.problem.value = error && problemOf(error, draft, edited)
    return !error
  }

  #change(id: string, work: Work | undefined, subject?: string): void {
    this.history.record({ id, work: this.works.value.get(id) }, subject)
    this.#put(id, work)
  }

  #put(id: string, work: Work | undefined): void {
    const works = new Map(this.works.value)
    if (work && !isSame(work, PRESETS.get(id))) works.set(id, work)
    else works.delete(id)
    this.works.value = works
  }
}
