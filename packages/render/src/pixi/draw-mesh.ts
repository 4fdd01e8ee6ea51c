import {
  Buffer,
  BufferUsage,
  Geometry,
  Mesh,
  Shader,
  State,
  type UniformGroup,
  type WebGLRenderer,
} from 'pixi.js'
import type { Draw } from '../draw/draw'
import { SharedResources } from '../draw/shared-resources'
import { createProgram, createUniformGroup } from './shader'
import { PixiTextures } from './textures'

const ATTRIBUTE_FORMATS = { 1: 'float32', 2: 'float32x2', 3: 'float32x3', 4: 'float32x4' } as const

/** What the meshes of one layer share. */
export class MeshResources {
  readonly textures = new PixiTextures()
  readonly indexBuffers = new SharedResources(
    (data: Uint32Array) => new Buffer({ data, usage: BufferUsage.INDEX | BufferUsage.COPY_DST }),
    (buffer) => buffer.destroy(),
  )
}

/** A Pixi mesh that follows one draw. */
export class DrawMesh {
  readonly mesh: Mesh<Geometry, Shader>
  readonly draw: Draw
  /** The render in which it was last wanted. */
  shownAt = -1
  readonly #resources: MeshResources
  readonly #shader: Shader
  readonly #textures: Draw['textures']
  #indices: Uint32Array

  constructor(draw: Draw, resources: MeshResources, sceneUniforms: UniformGroup) {
    this.draw = draw
    this.#resources = resources
    this.#textures = { ...draw.textures }
    this.#indices = draw.indices

    const samplers = Object.entries(draw.textures).map(([name, texture]) => [
      name,
      resources.textures.acquire(texture),
    ])
    const drawUniforms = createUniformGroup(draw.uniforms)
    this.#shader = new Shader({
      glProgram: createProgram(draw.vertex, draw.fragment),
      resources: { sceneUniforms, drawUniforms, ...Object.fromEntries(samplers) },
    })
    const state = new State()
    state.depthTest = draw.depthTest
    state.depthMask = draw.depthWrite
    state.culling = draw.cullBackFaces
    this.mesh = new Mesh({ geometry: this.#createGeometry(), shader: this.#shader, state })
    this.mesh.blendMode = draw.blend === 'additive' ? 'add' : 'inherit'
  }

  /** Takes up the draw's present textures and indices. */
  sync(renderer: WebGLRenderer): void {
    const draw = this.draw
    const { textures } = this.#resources
    for (const name in draw.textures) {
      const texture = draw.textures[name]
      if (texture !== this.#textures[name]) {
        this.#shader.resources[name] = textures.acquire(texture)
        textures.drop(this.#textures[name])
        this.#textures[name] = texture
      }
      textures.sync(renderer, texture)
    }
    if (draw.indices !== this.#indices) {
      const old = this.mesh.geometry
      this.mesh.geometry = this.#createGeometry()
      this.#destroyGeometry(old)
      this.#indices = draw.indices
    }
    this.mesh.geometry.indexCount = draw.indexCount
  }

  destroy(): void {
    const { geometry } = this.mesh
    this.mesh.destroy()
    this.#shader.destroy()
    this.#destroyGeometry(geometry)
    for (const texture of Object.values(this.#textures)) this.#resources.textures.drop(texture)
  }

  #createGeometry(): Geometry {
    const { attributes = {}, indices, topology } = this.draw
    const geometry = new Geometry({
      indexBuffer: this.#resources.indexBuffers.acquire(indices),
      topology: topology === 'points' ? 'point-list' : 'triangle-list',
    })
    for (const [name, { data, size }] of Object.entries(attributes)) {
      geometry.addAttribute(name, { buffer: data, format: ATTRIBUTE_FORMATS[size] })
    }
    return geometry
  }

  #destroyGeometry(geometry: Geometry): void {
    const own = geometry.buffers.filter((buffer) => buffer !== geometry.indexBuffer)
    geometry.destroy()
    for (const buffer of own) buffer.destroy()
    this.#resources.indexBuffers.drop(this.#indices)
  }
}
