import { signal } from '@preact/signals'
import { createStore, del, entries, set } from 'idb-keyval'
import { MizzleError } from 'mizzle'
import { builtInTextures } from 'mizzle/pixi'
import { ImageSource, Texture } from 'pixi.js'
import { identifierOf } from '../share/code'
import type { Stage } from './stage'

/** Bytes. */
const LARGEST_IMAGE = 8 * 2 ** 20
/** Pixels: what every WebGL2 device takes. */
const LONGEST_SIDE = 2048
const LONGEST_STEM = 48

async function decode(file: Blob): Promise<Texture> {
  if (file.size > LARGEST_IMAGE) {
    throw new MizzleError('image.size', file.size, `at most ${LARGEST_IMAGE} bytes`)
  }
  const resource = await createImageBitmap(file, { premultiplyAlpha: 'premultiply' }).catch(() => {
    throw new MizzleError('image', (file as File).name, 'a PNG, JPEG or WebP that is not damaged')
  })
  const size = [resource.width, resource.height]
  if (Math.max(...size) > LONGEST_SIDE) {
    resource.close()
    throw new MizzleError('image', size, `at most ${LONGEST_SIDE} pixels along each side`)
  }
  const alphaMode = 'premultiplied-alpha'
  return new Texture({
    source: new ImageSource({ resource, alphaMode, autoGenerateMipmaps: true }),
  })
}

/** The name by which a look calls the image in a file: `soft-puff.png` is `softPuff`. */
function nameOf(file: File): string {
  const name = identifierOf(file.name.replace(/\.\w+$/, ''), 'image').slice(0, LONGEST_STEM)
  return builtInTextures.includes(name) ? `${name}Image` : name
}

/** The user's own textures, which the browser keeps. */
export class Images {
  readonly names = signal<readonly string[]>([])
  #textures: ReadonlyMap<string, Texture> = new Map()
  readonly #stage: Stage
  readonly #warn: (message: string) => void
  readonly #store = createStore('mizzle.playground', 'images')

  constructor(stage: Stage, warn: (message: string) => void) {
    this.#stage = stage
    this.#warn = warn
  }

  /** Brings back the images that were kept. */
  async restore(): Promise<void> {
    const kept = await this.#use(() => entries<string, Blob>(this.#store))
    for (const [name, file] of kept ?? []) {
      await decode(file).then(
        (texture) => this.#put(name, texture),
        () => this.#warn(`The saved image “${name}” cannot be read. Drop it in again.`),
      )
    }
  }

  /** Adds an image, in place of any of the same name, and returns its name. */
  async add(file: File): Promise<string> {
    const name = nameOf(file)
    this.#put(name, await decode(file))
    await this.#use(() => set(name, file, this.#store))
    return name
  }

  /** Forgets an image that the running effect does not use. */
  async remove(name: string): Promise<void> {
    this.#put(name, undefined)
    await this.#use(() => del(name, this.#store))
  }

  #put(name: string, texture: Texture | undefined): void {
    const old = this.#textures.get(name)
    const textures = new Map(this.#textures)
    if (texture) textures.set(name, texture)
    else textures.delete(name)
    this.#stage.setTextures(Object.fromEntries(textures))
    this.#textures = textures
    this.names.value = [...textures.keys()]
    old?.destroy(true)
  }

  async #use<T>(action: () => Promise<T>): Promise<T | undefined> {
    try {
      return await action()
    } catch {
      this.#warn('This browser will not keep images, so they last only until the page is closed.')
      return undefined
    }
  }
}
