import { MizzleError, schema as s } from 'mizzle'
import type { Spot } from '../world'
import { PRESET_NAMES, PRESETS } from './presets'
import { changeSettings, DEFAULTS, type Settings } from './settings'

/** Raise it when a key changes its name or meaning, and go on reading the older versions. */
const VERSION = '1'
/** Characters. */
const LONGEST_LINK = 2000
const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/
const COLOUR_KEYS = ['colour', 'fogColour']

const metres = s.number({ min: -1000, max: 1000, unit: 'm' })
const carSchema = s.tuple([metres, metres, s.number({ min: -360, max: 360 })], 'x_z_yaw')

/** What a link holds. */
export interface Shared {
  settings: Settings
  /** Where the car stands. Its height is left to the ground. */
  car?: Spot
}

/** The part of a link after `#`. It names every setting, so a new default changes no old link. */
export function writeLink({ settings, car }: Readonly<Shared>): string {
  const fields = new URLSearchParams({ v: VERSION })
  for (const [key, value] of Object.entries(settings)) {
    fields.set(key, String(value).replace('#', ''))
  }
  if (car) {
    const [x, , z] = car.position
    fields.set('car', [x, z, car.yaw].map((value) => value.toFixed(1)).join('_'))
  }
  return fields.toString()
}

function readValue(key: string, text: string): string | number | boolean {
  if (COLOUR_KEYS.includes(key)) return text === 'auto' ? text : `#${text.toLowerCase()}`
  if (text === 'true' || text === 'false') return text === 'true'
  return NUMBER.test(text) ? Number(text) : text
}

function readCar(text: string): Spot {
  const parts = text.split('_').map((part) => readValue('car', part))
  const [x, z, yaw] = s.parse(carSchema, parts, 'car')
  return { position: [x, 0, z], yaw }
}

/**
 * Reads the part of a link after `#`, or throws a `MizzleError`. Settings that it leaves out come
 * from its `preset`, or else from the defaults.
 */
export function readLink(fragment: string): Shared {
  const text = fragment.replace(/^#/, '')
  if (text === '') return { settings: { ...DEFAULTS } }
  if (text.length > LONGEST_LINK) {
    throw new MizzleError('link.length', text.length, `at most ${LONGEST_LINK}`)
  }
  const { v, preset, car, ...fields } = Object.fromEntries(new URLSearchParams(text))
  if (v !== VERSION) throw new MizzleError('version', v, VERSION)
  const weather =
    preset === undefined ? {} : PRESETS[s.parse(s.choice(PRESET_NAMES), preset, 'preset')]
  const values = Object.entries(fields).map(([key, value]) => [key, readValue(key, value)])
  const settings = changeSettings({ ...DEFAULTS, ...weather }, Object.fromEntries(values))
  return car === undefined ? { settings } : { settings, car: readCar(car) }
}
