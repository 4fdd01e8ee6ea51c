/** Wind near the ground. */
export interface Wind {
  /** Mean speed at 10 m, in m/s. */
  speed?: number
  /** The compass bearing it comes from, in degrees: 0 is from the north (−Z), 90 from the east. */
  from?: number
  /** Speed of the strongest gusts, in m/s. `'auto'` follows from the mean speed. */
  gust?: number | 'auto'
}

/** Weather in real units. A field that is left out keeps its value. */
export interface Conditions {
  /** mm/h. */
  rain?: number
  /** Rain of drops under 0.5 mm, in mm/h. */
  drizzle?: number
  /** mm/h, as melted water. With `rain` it makes sleet. */
  snow?: number
  /** mm/h, as melted water. */
  hail?: number
  wind?: Wind
  /** Air temperature, in °C. */
  temperature?: number
  /** Metres at which 5% of contrast is left. `'auto'` follows from the precipitation. */
  visibility?: number | 'auto'
  /** Share of the sky under cloud, 0–1. `'auto'` follows from the precipitation. */
  cloud?: number | 'auto'
  /** Whether there is a thunderstorm. */
  thunder?: boolean
  /** Compass bearing and height above the horizon in degrees, and light on the ground in lux. */
  sun?: { azimuth?: number; elevation?: number; illuminance?: number }
  /** Multiplies the grip that the state of the ground gives. */
  gripScale?: number
}
