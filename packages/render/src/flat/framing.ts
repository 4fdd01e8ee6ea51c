import type { View } from '../draw/draw'
import type { DrawList } from '../particles/draw-list'
import type { Area } from './area'

/** Chooses the camera and the drawn area for a 2D container. */
export interface Framing {
  /** The camera for the part of the container that is on the screen. */
  frame(area: Readonly<Area>): View
  /**
   * Shrinks that area to the bounds of the particles. Without this method, the whole area counts as
   * drawn on.
   */
  fit?(area: Area, list: DrawList): void
}
