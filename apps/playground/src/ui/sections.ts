import { EFFECT, LAYER } from '../schema/effect-fields'

const GROUPS = {
  Emission: 'rate rateVariance rateOverDistance rateByScreenArea ramp bursts capacity lifetime',
  Particle: 'size colour angle spin',
  Look: 'look',
  Place: 'shape offset space',
  Launch: 'speed spread direction target velocity inheritVelocity',
  Forces: 'gravity drag mass wind maxSpeed turbulence randomAcceleration spiral forceRate fields',
  Events: 'collision subEmitters cull',
}

function groupKeys(): [title: string, keys: string[]][] {
  const known = Object.keys(LAYER.entries)
  const groups = Object.entries(GROUPS).map(([title, keys]): [string, string[]] => [
    title,
    keys.split(' ').filter((key) => known.includes(key)),
  ])
  const placed = groups.flatMap(([, keys]) => keys)
  return [...groups, ['More', known.filter((key) => !placed.includes(key))]]
}

/** A layer's options under headings. Any that no heading claims, as a new one, is under "More". */
export const SECTIONS = groupKeys()

/** The options of the whole effect, and not of a layer. */
export const TIMING = Object.keys(EFFECT.entries).filter(
  (key) => key !== 'layers' && !(key in LAYER.entries),
)

/** Options that are shown even when they have their default. */
export const PINNED = ['rate', 'lifetime', 'shape', 'size', 'colour', 'blend']
