/** An axis-aligned rectangle, in pixels. */
export interface Area {
  x: number
  y: number
  width: number
  height: number
}

/** A 2D transform, as both versions of Pixi hold one. */
interface Affine {
  readonly a: number
  readonly b: number
  readonly c: number
  readonly d: number
  readonly tx: number
  readonly ty: number
}

/** How much a transform scales lengths, on average. */
export function scaleOf({ a, b, c, d }: Affine): number {
  return Math.sqrt(Math.abs(a * d - b * c))
}

/** Sets `out` to the part of a container that covers `screen`. It is empty at a scale of zero. */
export function findVisibleArea(out: Area, screen: Readonly<Area>, toScreen: Affine): void {
  const { a, b, c, d, tx, ty } = toScreen
  const determinant = a * d - b * c || Infinity
  const x = screen.x + screen.width / 2 - tx
  const y = screen.y + screen.height / 2 - ty
  out.width = (Math.abs(d) * screen.width + Math.abs(c) * screen.height) / Math.abs(determinant)
  out.height = (Math.abs(b) * screen.width + Math.abs(a) * screen.height) / Math.abs(determinant)
  out.x = (d * x - c * y) / determinant - out.width / 2
  out.y = (a * y - b * x) / determinant - out.height / 2
}
