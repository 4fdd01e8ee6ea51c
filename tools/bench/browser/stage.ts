import type { DrawnWork, Vector } from '../types.ts'

/** The camera that every engine in three dimensions uses. */
export const VIEW: { fov: number; position: Vector; target: Vector } = {
  fov: 60,
  position: [0, -5, 32],
  target: [0, -5, 0],
}

/** Pixels in a metre at the camera's target, on a canvas of that height. */
export function pixelsInAMetre(canvasHeight: number) {
  return canvasHeight / (2 * VIEW.position[2] * Math.tan((VIEW.fov * Math.PI) / 360))
}

/** A particle's diameter in metres. It covers the same share of any canvas. */
export const sizeOf = ({ pixels }: DrawnWork) => pixels / pixelsInAMetre(720)

/** A soft white dot, like the one that Mizzle draws when it has no texture. */
export function softDot() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 })
  const context = canvas.getContext('2d')
  if (!context) throw new Error('This browser has no 2D canvas')
  context.fillStyle = context.createRadialGradient(16, 16, 0, 16, 16, 16)
  context.fillStyle.addColorStop(0, '#fff')
  context.fillStyle.addColorStop(1, '#fff0')
  context.fillRect(0, 0, 32, 32)
  return canvas
}
