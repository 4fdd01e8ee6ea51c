import { ImageBitmapLoader, Loader, LoadingManager, Texture, type WebGLRenderer } from 'three'
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js'
import { DRACO_GLTF_CONFIG, DRACOLoader } from 'three/addons/loaders/DRACOLoader.js'
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js'
import { type DroppedFile, findFile } from './dropped-files'
import { checkLength, countTriangles, type GltfDocument, readGltf } from './gltf-document'

/** The limits on all the models of one drop together. */
const MOST_MEGABYTES = 500
const MOST_TRIANGLES = 5_000_000
/** The extensions that `GLTFLoader` reads without a plugin. */
const BUILT_IN =
  /^KHR_(draco_mesh_compression|materials_unlit|mesh_quantization|texture_transform)$/

/** Decodes each image once, so that the pieces of a kit share its memory. */
class SharedImages extends Loader<Texture> {
  readonly #bitmaps = new ImageBitmapLoader().setOptions({ premultiplyAlpha: 'none' })
  readonly #textures = new Map<string, Promise<Texture>>()

  override load(
    url: string,
    onLoad: (texture: Texture) => void,
    _?: unknown,
    onError?: (error: unknown) => void,
  ): void {
    const texture =
      this.#textures.get(url) ?? this.#bitmaps.loadAsync(url).then((image) => new Texture(image))
    this.#textures.set(url, texture)
    texture.then((shared) => onLoad(shared.clone()), onError)
  }
}

/** Reads models from dropped files and from nowhere else. Dispose of it when they are read. */
export class GltfReader {
  readonly #draco = new DRACOLoader().setDecoderPath(DRACO_GLTF_CONFIG)
  readonly #ktx2 = new KTX2Loader()
  readonly #loader: GLTFLoader
  readonly #urls = new Map<Blob, string>()
  #bytes = 0
  #triangles = 0

  constructor(
    private readonly files: readonly DroppedFile[],
    renderer: WebGLRenderer,
  ) {
    const manager = new LoadingManager().addHandler(/^blob:/, new SharedImages())
    this.#loader = new GLTFLoader(manager)
      .setDRACOLoader(this.#draco)
      .setKTX2Loader(this.#ktx2.detectSupport(renderer))
      .setMeshoptDecoder(MeshoptDecoder)
  }

  async read({ path, file }: DroppedFile): Promise<GLTF> {
    this.#checkSize(file.size)
    const { json, binary } = await readGltf(file)
    const triangles = this.#triangles + countTriangles(json)
    if (triangles > MOST_TRIANGLES) {
      const [count, most] = [triangles, MOST_TRIANGLES].map((n) => n.toLocaleString('en-GB'))
      throw new Error(`It is too large: ${count} triangles, and the limit is ${most}.`)
    }
    const imageNames = (json.images ?? []).map(({ uri, name }, i) =>
      uri && !/^data:/.test(uri) ? uri : (name ?? String(i)),
    )
    const bytes = file.size + this.#link(json, path, binary)
    this.#checkSize(bytes)
    const gltf = await this.#parse(json)
    const { parser } = gltf
    const unknown = json.extensionsRequired?.find(
      (name) => !(BUILT_IN.test(name) || name in parser.plugins),
    )
    if (unknown) throw new Error(`It needs the extension ${unknown}, which three.js does not read.`)
    // `GLTFLoader` leaves out an image that it cannot decode, and says so only in the console.
    const failed = json.textures?.[(await parser.getDependencies('texture')).indexOf(null)]
    if (failed) {
      const { source = failed.source ?? 0 } = Object.values(failed.extensions ?? {})[0] ?? {}
      throw new Error(`Its image “${imageNames[source]}” is damaged, or of an unknown format.`)
    }
    this.#bytes += bytes
    this.#triangles = triangles
    return gltf
  }

  dispose(): void {
    for (const url of this.#urls.values()) URL.revokeObjectURL(url)
    this.#draco.dispose()
    this.#ktx2.dispose()
  }

  async #parse(json: GltfDocument): Promise<GLTF> {
    try {
      return await this.#loader.parseAsync(JSON.stringify(json), '')
    } catch (thrown) {
      // The Draco decoder's worker reports with `{ error }`.
      const { message, error } = thrown as { message?: string; error?: string }
      const cause = String(message ?? error ?? thrown).replace(/^THREE\.\w+: /, '')
      throw new Error(`Its data is damaged: ${cause.slice(0, 200)}`)
    }
  }

  #checkSize(bytes: number): void {
    const megabytes = Math.ceil((this.#bytes + bytes) / 1e6)
    if (megabytes > MOST_MEGABYTES)
      throw new Error(`It is too large: ${megabytes} MB, and the limit is ${MOST_MEGABYTES} MB.`)
  }

  /** Points every URI but a `data:` one at a dropped file. Returns the bytes of those not yet seen. */
  #link({ buffers = [], images = [] }: GltfDocument, path: string, binary?: Blob): number {
    let bytes = 0
    for (const resource of [...buffers, ...images]) {
      const { uri } = resource
      let blob = resource === buffers[0] ? binary : undefined
      if (uri !== undefined) {
        if (typeof uri === 'string' && /^data:[^,]*,/.test(uri)) continue
        blob = findFile(this.files, path, String(uri)).file
        if (!this.#urls.has(blob)) bytes += blob.size
      }
      if (!blob) continue
      if ('byteLength' in resource)
        checkLength(uri ? `“${uri}”` : 'Its binary chunk', blob.size, resource.byteLength)
      resource.uri = this.#urls.get(blob) ?? URL.createObjectURL(blob)
      this.#urls.set(blob, resource.uri)
    }
    return bytes
  }
}
