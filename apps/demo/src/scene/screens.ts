import { Rectangle } from 'pixi.js'
import { DEGREE } from '../measures'
import type { View } from './frame'

/** One picture on the canvas. */
export interface Screen {
  /** In canvas pixels. */
  area: Rectangle
  /** Degrees to the left of the camera's own direction. */
  yaw: number
}

/** Degrees across each of the simulator's three screens. */
const PANEL_SPAN = 56
/** A panel is at most this many times as tall as it is wide. */
const PANEL_TALLEST = 1.15
const BEZEL_SHARE = 0.005
/** A narrow window still shows at least what one this wide for its height would. */
const NARROWEST = 1.15
const WIDEST_DEGREES = 100

/** The screens of a view on a canvas of so many pixels. They are all of one size. */
export function screensFor(view: View, width: number, height: number): Screen[] {
  if (view !== 'wide') return [{ area: new Rectangle(0, 0, width, height), yaw: 0 }]
  const bezel = Math.round(width * BEZEL_SHARE)
  const across = Math.max(1, Math.floor((width - 4 * bezel) / 3))
  const up = Math.max(1, Math.min(height - 2 * bezel, Math.round(across * PANEL_TALLEST)))
  const top = Math.floor((height - up) / 2)
  return [0, 1, 2].map((i) => ({
    area: new Rectangle(bezel + i * (across + bezel), top, across, up),
    yaw: (1 - i) * PANEL_SPAN,
  }))
}

/** A screen's vertical field of view, given the camera's, in degrees. */
export function fieldOfViewFor(view: View, { area }: Screen, wanted: number): number {
  const aspect = area.width / area.height
  const widened = (degrees: number, by: number): number =>
    (2 * Math.atan(Math.tan((degrees * DEGREE) / 2) * by)) / DEGREE
  // The panels must meet edge to edge, so it is their width that is fixed.
  if (view === 'wide') return widened(PANEL_SPAN, 1 / aspect)
  return Math.min(WIDEST_DEGREES, widened(wanted, Math.max(1, NARROWEST / aspect)))
}
