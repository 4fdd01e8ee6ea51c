/** Rows of one layer of one emitter. */
export const MOST_PARTICLES = 2 ** 24
/** Particles a second. */
export const HIGHEST_RATE = 1e8
/** Seconds. */
export const LONGEST_LIFE = 86_400
export const MOST_LAYERS = 16
/** Generations of particles that sub-emitters may add. */
export const DEEPEST_CHAIN = 4
/** Custom components in a layer. */
export const MOST_COMPONENTS = 16
/** Fields in a custom component. */
export const MOST_FIELDS = 16
