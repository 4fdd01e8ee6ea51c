import type { MizzleError } from 'mizzle'
import { type JsonObject, type Path, startsWith, valueAt } from './json'

/** Why a draft does not run, and the field beside which to say so. */
export interface Problem {
  readonly message: string
  readonly path: Path
}

function pathOf({ field }: MizzleError): Path {
  const steps = (field.match(/[^.[\]]+/g) ?? []).map((step) => (/^\d+$/.test(step) ? +step : step))
  return steps[0] === 'effect' ? steps.slice(1) : []
}

/** Places an error. One that blames a whole group goes to the field in it that was just edited. */
export function problemOf(error: MizzleError, draft: JsonObject, edited: Path = []): Problem {
  const path = pathOf(error)
  const isNearer = startsWith(edited, path) && valueAt(draft, edited) !== undefined
  // A refused name with a full stop in it gives a path that leads nowhere.
  const isLost = valueAt(draft, path.slice(0, -1)) === undefined
  return { message: error.message, path: isNearer || isLost ? edited : path }
}
