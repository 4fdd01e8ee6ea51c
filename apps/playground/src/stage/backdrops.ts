import { createEnvironment, type Environment } from 'mizzle/pixi'

/** The light by night or by day. Its fog colour is that of the backdrop. */
export function backdrop(isDay: boolean): Environment {
  return createEnvironment(
    isDay
      ? { fogColour: [0.6, 0.67, 0.75] }
      : { fogColour: [0.039, 0.055, 0.082], ambient: [0.36, 0.39, 0.45] },
  )
}
