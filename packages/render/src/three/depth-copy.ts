import {
  DepthFormat,
  DepthStencilFormat,
  DepthTexture,
  FloatType,
  UnsignedInt248Type,
  UnsignedIntType,
  UnsignedShortType,
  type Vector4,
  type WebGLRenderer,
} from 'three'
import type { HostTexture } from '../draw/draw'
import { textureDriver, toHostTexture } from './textures'

const PACKED = { format: DepthStencilFormat, type: UnsignedInt248Type } as const
const PLAIN = { format: DepthFormat, type: UnsignedIntType } as const
/** What a canvas's depth buffer may be. A browser does not tell, and a copy needs the same format. */
const CANVAS_FORMATS = [PACKED, PLAIN, { format: DepthFormat, type: UnsignedShortType }] as const

type Format = Pick<DepthTexture, 'format' | 'type'>

interface Copy {
  readonly texture: HostTexture
  readonly depth: DepthTexture
  readonly framebuffer: WebGLFramebuffer
  readonly gl: WebGL2RenderingContext
}

/** The format of the depth buffer of the render target that is bound, if it has one. */
function boundFormat(renderer: WebGLRenderer): Format | undefined {
  const target = renderer.getRenderTarget()
  if (!target?.depthBuffer) return undefined
  const type = target.depthTexture?.type
  if (!target.stencilBuffer) return type ? { format: DepthFormat, type } : PLAIN
  return type === FloatType ? { format: DepthStencilFormat, type } : PACKED
}

/**
 * Copies the depth of what has been drawn so far, for soft particles. A shader may not read the depth
 * buffer that it is drawn into, and a copy costs far less than drawing the scene again.
 */
export class DepthCopy {
  /** By format. Each is as large as the largest viewport so far. */
  readonly #copies = new Map<string, Copy>()
  /** An index into `CANVAS_FORMATS`, and whether a copy in that format has been seen to work. */
  #canvasFormat = 0
  #isCanvasKnown = false

  /** The copy has the viewport at its own place. There is none if the target has no depth. */
  take(renderer: WebGLRenderer, viewport: Vector4): HostTexture | undefined {
    if (renderer.getRenderTarget()) {
      const format = boundFormat(renderer)
      return format && this.#copy(renderer, viewport, format)
    }
    const gl = renderer.getContext()
    for (; this.#canvasFormat < CANVAS_FORMATS.length; this.#canvasFormat++) {
      const copy = this.#copy(renderer, viewport, CANVAS_FORMATS[this.#canvasFormat])
      this.#isCanvasKnown ||= gl.getError() !== gl.INVALID_OPERATION
      if (this.#isCanvasKnown) return copy
    }
    return undefined
  }

  release(): void {
    for (const copy of this.#copies.values()) free(copy)
    this.#copies.clear()
  }

  #copy(renderer: WebGLRenderer, viewport: Vector4, format: Format): HostTexture {
    const { x, y } = viewport
    const right = x + viewport.z
    const top = y + viewport.w
    const { gl, framebuffer, texture } = this.#findRoom(renderer, format, right, top)
    const read = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING)
    const drawn = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING)
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, drawn)
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer)
    gl.blitFramebuffer(x, y, right, top, x, y, right, top, gl.DEPTH_BUFFER_BIT, gl.NEAREST)
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read)
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawn)
    return texture
  }

  #findRoom(
    renderer: WebGLRenderer,
    { format, type }: Format,
    width: number,
    height: number,
  ): Copy {
    const gl = textureDriver.context(renderer)
    const key = `${format} ${type}`
    const old = this.#copies.get(key)
    const { width: oldWidth = 1, height: oldHeight = 1 } = old?.depth.image ?? {}
    if (old?.gl === gl && oldWidth >= width && oldHeight >= height) return old
    if (old) free(old)
    const depth = new DepthTexture(Math.max(width, oldWidth), Math.max(height, oldHeight), type)
    depth.format = format
    depth.needsUpdate = true
    const handle = textureDriver.allocate(renderer, depth)
    const framebuffer = gl.createFramebuffer()
    const drawn = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING)
    const attachment = format === DepthFormat ? gl.DEPTH_ATTACHMENT : gl.DEPTH_STENCIL_ATTACHMENT
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer)
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, attachment, gl.TEXTURE_2D, handle, 0)
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, drawn)
    const copy = { texture: toHostTexture(depth, 'depth'), depth, framebuffer, gl }
    this.#copies.set(key, copy)
    return copy
  }
}

function free({ depth, framebuffer, gl }: Copy): void {
  depth.dispose()
  gl.deleteFramebuffer(framebuffer)
}
