import type { View } from '../draw/draw'
import type { DrawList } from '../particles/draw-list'
import type { Area } from './area'

/** How a 2D container shows its world. */
export interface Framing {
  /** The camera for the part of the container that is on the screen. */
  frame(area: Readonly<Area>): View
  /** Narrows that part to what the list may draw on. Without this, it is all drawn on. */
  fit?(area: Area, list: DrawList): void
}
