import type { Hold } from './owned'

/** Weather's own colliders. */
export class Obstacles {
  terrain: Hold = { entity: 0 }
  floor: Hold = { entity: 0 }
  shelter: Hold = { entity: 0 }
}
