import { schema as s } from 'mizzle'
import { Blend, conditionAt, type Target } from '../model/blend'
import { type Conditions, conditionsSchema } from '../model/conditions'
import { amount } from './named-numbers'

const transitionSchema = s.object({ from: s.number(), start: amount, end: amount })

/**
 * A save leaves out each condition that has its default, so one that is added later needs no new
 * version. `transitions` are those under way, by their path in the conditions.
 */
export function conditionsEntries() {
  const paths = Object.keys(new Blend().channels)
  const transitions = Object.fromEntries(paths.map((path) => [path, s.optional(transitionSchema)]))
  return { time: amount, conditions: conditionsSchema, transitions: s.object(transitions) }
}

export interface SavedConditions {
  readonly time: number
  readonly conditions: Conditions
  readonly transitions: Readonly<Record<string, s.Output<typeof transitionSchema> | undefined>>
}

function setCondition(conditions: object, path: string, value: Target): void {
  const [key, ...rest] = path.split('.')
  const group = conditions as Record<string, Target | object>
  if (rest.length === 0) {
    group[key] = value
    return
  }
  group[key] ??= {}
  setCondition(group[key] as object, rest.join('.'), value)
}

export function captureConditions({ channels, now }: Blend): SavedConditions {
  const defaults = Object.values(new Blend().channels)
  const conditions = {}
  const transitions: Record<string, s.Output<typeof transitionSchema>> = {}
  Object.entries(channels).forEach(([path, { target, from, start, end }], i) => {
    if (target !== defaults[i].target) setCondition(conditions, path, target)
    if (now < end) transitions[path] = { from, start, end }
  })
  return { time: now, conditions, transitions }
}

/** Throws unless each transition has begun, and from a value that its condition can have. */
export function checkTransitions({ time, transitions }: SavedConditions): void {
  const starts = {}
  for (const [path, { target }] of Object.entries(new Blend().channels)) {
    const transition = transitions[path]
    if (!transition) continue
    const field = `save.transitions.${path}`
    s.parse(s.number({ min: 0, max: time }), transition.start, `${field}.start`)
    if (typeof target !== 'boolean') setCondition(starts, path, transition.from)
    else s.parse(s.number({ min: 0, max: 1 }), transition.from, `${field}.from`)
  }
  s.parse(conditionsSchema, starts, 'save.transitions')
}

export function restoreConditions(blend: Blend, saved: SavedConditions): void {
  const defaults = Object.values(new Blend().channels)
  Object.entries(blend.channels).forEach(([path, channel], i) => {
    channel.target = conditionAt(saved.conditions, path) ?? defaults[i].target
    Object.assign(channel, saved.transitions[path] ?? { from: 0, start: 0, end: 0 })
  })
  blend.resume(saved.time)
}
