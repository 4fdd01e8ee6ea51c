export const SIDE = 96

/** Counts the textures, buffers and vertex arrays that are alive in a context. */
export function trackObjects(gl) {
  const live = new Set()
  for (const kind of ['Texture', 'Buffer', 'VertexArray']) {
    const create = gl[`create${kind}`].bind(gl)
    const remove = gl[`delete${kind}`].bind(gl)
    gl[`create${kind}`] = () => {
      const object = create()
      live.add(object)
      return object
    }
    gl[`delete${kind}`] = (object) => {
      live.delete(object)
      remove(object)
    }
  }
  return () => live.size
}

/** The canvas as base64 RGBA, bottom line first. */
export function readPixels(gl) {
  const bytes = new Uint8Array(SIDE * SIDE * 4)
  gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
  return btoa(String.fromCharCode(...bytes))
}

/** A body with a hand 10 pixels to its right, on a stage of either Pixi. */
export function addRig(stage, Container) {
  const body = stage.addChild(new Container())
  const hand = body.addChild(new Container())
  hand.x = 10
  const place = (x, y, rotation) => Object.assign(body, { x, y, rotation })
  return { hand, place, remove: () => body.destroy({ children: true }) }
}

/** Red, green above; blue, grey below. */
export function quadrants() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 })
  const context = canvas.getContext('2d')
  for (const [i, colour] of ['#f00', '#0f0', '#00f', '#808080'].entries()) {
    context.fillStyle = colour
    context.fillRect((i % 2) * 16, (i >> 1) * 16, 16, 16)
  }
  return canvas
}

/** One frame of the grey quarter, and one of the top half as a packer stores it, turned. */
export const SHEET = {
  meta: { scale: '1' },
  frames: {
    grey: { frame: { x: 18, y: 18, w: 12, h: 12 } },
    turned: { frame: { x: 0, y: 0, w: 16, h: 32 }, rotated: true },
  },
}
