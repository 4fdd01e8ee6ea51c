import { BufferImageSource, CanvasSource, type TextureSource } from 'pixi.js'

/** What pictures are painted with. */
export type Brush = CanvasRenderingContext2D

/** A blank canvas to paint on. */
export function createBrush(width: number, height: number): Brush {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  // Kept in main memory: it is painted once, in thousands of small strokes, and then uploaded.
  const brush = canvas.getContext('2d', { willReadFrequently: true })
  if (!brush) throw new Error('The browser gave no 2D canvas')
  return brush
}

/** Fills a rectangle. */
export function block(
  brush: Brush,
  fill: string | CanvasGradient,
  ...[x, y, width, height]: [number, number, number, number]
): void {
  brush.fillStyle = fill
  brush.fillRect(x, y, width, height)
}

/** Fills an ellipse, or a circle if it has one radius. */
export function blob(
  brush: Brush,
  fill: string,
  x: number,
  y: number,
  across: number,
  up = across,
): void {
  brush.fillStyle = fill
  brush.beginPath()
  brush.ellipse(x, y, across, up, 0, 0, 2 * Math.PI)
  brush.fill()
}

/** Fills an outline in SVG's path notation. */
export function shape(brush: Brush, fill: string | CanvasGradient, path: string): void {
  brush.fillStyle = fill
  brush.fill(new Path2D(path))
}

/** Colours that change evenly from the top of a picture to `height`. */
export function wash(brush: Brush, height: number, ...colours: string[]): CanvasGradient {
  const gradient = brush.createLinearGradient(0, 0, 0, height)
  for (const [i, colour] of colours.entries())
    gradient.addColorStop(i / (colours.length - 1), colour)
  return gradient
}

/** Writes text centred on a point. */
export function letter(
  brush: Brush,
  fill: string,
  font: string,
  text: string,
  x: number,
  y: number,
): void {
  Object.assign(brush, { fillStyle: fill, font, textAlign: 'center', textBaseline: 'middle' })
  brush.fillText(text, x, y)
}

/** A painted canvas as a texture with mipmaps. */
export function textureOfCanvas({ canvas }: Brush): TextureSource {
  return new CanvasSource({ resource: canvas, autoGenerateMipmaps: true, transparent: true })
}

/** A square of four independent 8-bit channels, as a texture. */
export function textureOfBytes(bytes: Uint8ClampedArray, isTiled: boolean): TextureSource {
  const side = Math.sqrt(bytes.length / 4)
  return new BufferImageSource({
    resource: new Uint8Array(bytes.buffer),
    width: side,
    height: side,
    format: 'rgba8unorm',
    alphaMode: 'no-premultiply-alpha',
    addressMode: isTiled ? 'repeat' : 'clamp-to-edge',
    autoGenerateMipmaps: isTiled,
  })
}
