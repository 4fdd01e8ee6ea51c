/** The parts of a glTF document that are checked before three.js reads it. */
export interface GltfDocument {
  asset?: { version?: string }
  extensionsRequired?: string[]
  buffers?: { uri?: string; byteLength: number }[]
  bufferViews?: { buffer: number; byteOffset?: number; byteLength: number }[]
  images?: { uri?: string; bufferView?: number; name?: string }[]
  textures?: { source?: number; extensions?: Record<string, { source?: number }> }[]
  accessors?: { count: number }[]
  meshes?: { primitives: { indices?: number; attributes: { POSITION?: number } }[] }[]
  nodes?: { mesh?: number; children?: number[] }[]
}

const GLB = { magic: 'glTF', headerBytes: 12, chunkHeaderBytes: 8 }
const LISTS = [
  'buffers',
  'bufferViews',
  'images',
  'textures',
  'accessors',
  'meshes',
  'nodes',
] as const
const NOT_GLTF_2 = 'It is not glTF 2. Export it again as glTF 2.0.'

export function checkLength(name: string, actual: number, stated: number): void {
  if (actual < stated) throw new Error(`${name} is cut short: it has ${actual} of ${stated} bytes.`)
}

/** JSON is UTF-8, but an editor on Windows may have saved it as UTF-16, with a byte order mark. */
async function readText(blob: Blob): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer())
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]]
  return new TextDecoder(encoding).decode(bytes)
}

function parseJson(text: string): GltfDocument {
  if (text.startsWith('version https://git-lfs'))
    throw new Error('It is a Git LFS pointer, not the model. Run “git lfs pull”.')
  if (!text.trimStart().startsWith('{'))
    throw new Error(text.trim() ? 'It is neither binary glTF nor JSON.' : 'It is empty.')
  try {
    // Some exporters pad the JSON of a .glb with zeros.
    return JSON.parse(text.split('\0', 1)[0])
  } catch (error) {
    throw new Error(`Its JSON is damaged or cut short: ${(error as Error).message}`)
  }
}

async function splitGlb(file: Blob): Promise<{ text: string; binary: Blob }> {
  const start = GLB.headerBytes + GLB.chunkHeaderBytes
  checkLength('Its header', file.size, start)
  const header = new DataView(await file.slice(0, start).arrayBuffer())
  const [version, length, textLength] = [4, 8, 12].map((at) => header.getUint32(at, true))
  if (version !== 2) throw new Error(NOT_GLTF_2)
  const end = start + textLength
  checkLength('It', file.size, Math.max(length, end))
  const text = await readText(file.slice(start, end))
  return { text, binary: file.slice(end + GLB.chunkHeaderBytes, length) }
}

/** three.js never finishes loading nodes that form a loop. */
function checkTree({ nodes = [] }: GltfDocument): void {
  const parents = nodes.map(() => 0)
  for (const child of nodes.flatMap(({ children = [] }) => children)) {
    if (!nodes[child]) throw new Error(`It refers to node ${child}, which it does not have.`)
    parents[child]++
  }
  const reached = parents.flatMap((count, node) => (count === 0 ? node : []))
  for (const node of reached)
    for (const child of nodes[node].children ?? []) if (--parents[child] === 0) reached.push(child)
  if (reached.length < nodes.length) throw new Error('One of its nodes is its own ancestor.')
}

function checkBufferViews({ buffers = [], bufferViews = [] }: GltfDocument): void {
  bufferViews.forEach(({ buffer, byteOffset = 0, byteLength }, i) => {
    if (!(byteOffset + byteLength <= buffers[buffer]?.byteLength))
      throw new Error(`Its buffer view ${i} lies outside buffer ${buffer}.`)
  })
}

/** Reads a .glb or a .gltf, whichever it is by its content. `binary` is a .glb's own buffer. */
export async function readGltf(file: Blob): Promise<{ json: GltfDocument; binary?: Blob }> {
  const isBinary = (await file.slice(0, 4).text()) === GLB.magic
  const { text, binary } = isBinary ? await splitGlb(file) : { text: await readText(file) }
  const json = parseJson(text)
  if (!String(json.asset?.version).startsWith('2')) throw new Error(NOT_GLTF_2)
  for (const key of LISTS) {
    const list: unknown = json[key] ?? []
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'object' || item === null))
      throw new Error(`Its “${key}” is not a list of objects.`)
  }
  checkTree(json)
  checkBufferViews(json)
  return { json, binary }
}

/** The triangles that a document's nodes draw, before any instancing extension. */
export function countTriangles({ nodes = [], meshes = [], accessors = [] }: GltfDocument): number {
  let corners = 0
  for (const { mesh = -1 } of nodes)
    for (const { indices, attributes } of meshes[mesh]?.primitives ?? [])
      corners += accessors[indices ?? attributes?.POSITION ?? -1]?.count ?? 0
  return Math.floor(corners / 3)
}
