import type { Point } from '../../world'
import { createGeometry, quadIndices } from '../render/geometry'
import { boundsOf, type Part } from '../render/part'
import type { Cursor } from './builder'
import type { Rgb } from './paint'

const LAYOUT = { aPosition: 3, aCorner: 4, aColour: 4, aFacing: 3 } as const
const STRIDE = 14
/** Metres by which a halo or its streak can stand out from its lamp. */
const MARGIN_M = 8

/** The light in the air round a lamp. */
export interface Glow {
  colour: Rgb
  /** Metres across half a halo, or down a whole cone. */
  size: number
  switch: number
  /** Given, it is seen only from this side. */
  facing?: Point
  cone?: boolean
}

/** Collects glows into one geometry. */
export class Glows {
  private readonly vertices: number[] = []

  constructor(private readonly cursor: Cursor) {}

  /** Adds a glow at a point of the cursor's frame. */
  add(point: Point, { colour, size, facing = [0, 0, 0], cone, ...glow }: Glow): void {
    for (const y of [1, -1]) {
      for (const x of [-1, 1]) {
        this.vertices.push(...this.cursor.place(point), x, y, size, cone ? 1 : 0)
        this.vertices.push(...colour, glow.switch, ...this.cursor.turn(facing))
      }
    }
  }

  /** The geometry and its bounds, or nothing if nothing was added. */
  finish(): Pick<Part, 'levels' | 'bounds'> | undefined {
    const quads = this.vertices.length / STRIDE / 4
    if (quads === 0) return undefined
    const levels = [createGeometry(LAYOUT, this.vertices, quadIndices(quads))]
    return { levels, bounds: boundsOf(this.vertices, STRIDE, MARGIN_M) }
  }
}
