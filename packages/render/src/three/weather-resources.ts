import { MizzleError } from 'mizzle'
import type { IUniform, MeshStandardMaterial, Texture, WebGLRenderer } from 'three'
import { HostTextures } from '../draw/host-textures'
import { Samplers } from '../draw/samplers'
import { weatherChunk } from '../weather/chunk'
import { weatherMaterialChunk } from '../weather/material-chunk'
import { WeatherDrawing } from '../weather/weather-drawing'
import { ContextWatch } from './context-watch'
import { toUniforms } from './shader'
import { textureDriver } from './textures'

const MAIN = 'void main() {'
/** By here three.js has read every map, and has not yet lit anything. */
const LIGHTING = '#include <lights_physical_fragment>'

/** It works from the view's space, so instancing, skinning and displacement need no care. */
const WEATHERING = /* glsl */ `{
  mat3 toView = mat3(viewMatrix);
  vec3 place = cameraPosition - weatherOrigin - vViewPosition * toView;
  WeatherMaterial weathered = weatherMaterial(
    place, normal * toView, diffuseColor.rgb, roughnessFactor, weatherSurface(place));
  diffuseColor.rgb = weathered.albedo;
  roughnessFactor = weathered.roughness;
  metalnessFactor *= 1.0 - weathered.snow;
  totalEmissiveRadiance *= 1.0 - weathered.snow;
  normal = toView * weathered.normal;
}`

/** Puts the weather's wetness, puddles, ice and snow on a game's own materials. */
export class WeatherResources {
  readonly #uniforms: Record<string, IUniform>
  readonly #samplers: Samplers<Texture, WebGLRenderer>
  /** For each material, how to put it back. */
  readonly #undo = new Map<MeshStandardMaterial, () => void>()
  readonly #context: ContextWatch
  #isDestroyed = false

  /** `weather` has to be that of a view, which keeps it up to date. */
  constructor(weather: WeatherDrawing) {
    if (!(weather instanceof WeatherDrawing)) {
      throw new MizzleError('weather', weather, 'a WeatherDrawing')
    }
    const uniforms = toUniforms(weather.uniforms)
    this.#uniforms = uniforms
    const textures = new HostTextures(textureDriver)
    this.#samplers = new Samplers(weather.textures, textures, (name, texture) => {
      uniforms[name] ??= { value: texture }
      uniforms[name].value = texture
    })
    this.#context = new ContextWatch(() => {
      for (const name in weather.textures) uniforms[name].value.dispose()
    })
  }

  /** Weathers a standard or physical material, and returns it. Hooks that it already has still run. */
  apply<T extends MeshStandardMaterial>(material: T): T {
    if (!material?.isMeshStandardMaterial) {
      const allowed = 'a MeshStandardMaterial or MeshPhysicalMaterial'
      throw new MizzleError('material', material?.type ?? material, allowed)
    }
    if (this.#isDestroyed || this.#undo.has(material)) return material
    const { onBeforeCompile, onBeforeRender, customProgramCacheKey } = material
    // The default key is the text of `onBeforeCompile`, which is about to be the same for all.
    const ownHook = onBeforeCompile.toString()

    material.onBeforeCompile = (shader, renderer) => {
      onBeforeCompile.call(material, shader, renderer)
      Object.assign(shader.uniforms, this.#uniforms)
      shader.fragmentShader = shader.fragmentShader
        .replace(MAIN, () => [weatherChunk, weatherMaterialChunk, MAIN].join('\n'))
        .replace(LIGHTING, () => `${WEATHERING}\n${LIGHTING}`)
    }
    material.onBeforeRender = (renderer, scene, camera, geometry, object, group) => {
      onBeforeRender.call(material, renderer, scene, camera, geometry, object, group)
      this.#context.watch(renderer)
      this.#samplers.sync(renderer)
    }
    material.customProgramCacheKey = () =>
      `${customProgramCacheKey.call(material)} ${ownHook} weather`
    material.needsUpdate = true

    const forget = (): void => this.#undo.get(material)?.()
    material.addEventListener('dispose', forget)
    this.#undo.set(material, () => {
      this.#undo.delete(material)
      material.removeEventListener('dispose', forget)
      Object.assign(material, { onBeforeCompile, onBeforeRender, customProgramCacheKey })
    })
    return material
  }

  /** Puts every material back as it was, and frees the textures. It is safe to call twice. */
  destroy(): void {
    if (this.#isDestroyed) return
    this.#isDestroyed = true
    // three.js keeps each program that a material has had until then, and makes new ones as needed.
    for (const material of [...this.#undo.keys()]) material.dispose()
    this.#context.stop()
    this.#samplers.release()
  }
}
