import { PAINTERS } from './painters'

/** The names that `look.texture` takes with no texture given to the view. */
export const builtInTextures: readonly string[] = Object.freeze(Object.keys(PAINTERS))
