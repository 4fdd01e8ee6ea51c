import type { World } from 'bitecs'
import { registerParticleComponent } from 'mizzle'

/** Weather's own components, which are real bitECS components of one world. */
export interface WeatherComponents {
  /** On all precipitation. `diameter` is the real size in mm, whatever size is drawn. */
  readonly Drop: { readonly diameter: number[] }
}

/** They outlive `disposeWeather`, because core keeps a registered component for good. */
const COMPONENTS: unique symbol = Symbol.for('mizzle.weather.components')

/** Weather's components. They may be asked for before `initWeather`. */
export function weatherComponents(world: World): WeatherComponents {
  const known = (world as { [COMPONENTS]?: WeatherComponents } | undefined)?.[COMPONENTS]
  const components = known ?? { Drop: { diameter: [] } }
  registerParticleComponent(world, 'Drop', components.Drop)
  if (!known) Object.defineProperty(world, COMPONENTS, { value: components })
  return components
}
