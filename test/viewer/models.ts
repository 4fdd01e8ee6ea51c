import { PNG } from 'pngjs'
import { BoxGeometry } from 'three'

/** The middle and the size of each box: a floor, a step on it, a wall beyond that and a roof. */
const BOXES = [
  [
    [0, -0.5, 0],
    [40, 1, 40],
  ],
  [
    [0, 0.15, -6],
    [40, 0.3, 6],
  ],
  [
    [0, 2, -8],
    [40, 4, 0.02],
  ],
  [
    [10, 3, 10],
    [10, 0.2, 10],
  ],
]

export function redPng(): Buffer {
  const png = new PNG({ width: 2, height: 2 })
  png.data.fill(Buffer.from([255, 0, 0, 255]))
  return PNG.sync.write(png)
}

/** A yard 40 m across, as a glTF document and its buffer. */
export function yard(bufferUri?: string, imageUri?: string) {
  const { position, uv } = new BoxGeometry().toNonIndexed().attributes
  const binary = Buffer.concat([position, uv].map(({ array }) => Buffer.from(array.buffer)))
  const [count, componentType] = [position.count, 5126]
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: BOXES.map((_, i) => i) }],
    nodes: BOXES.map(([translation, scale]) => ({ mesh: 0, translation, scale })),
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [
      { pbrMetallicRoughness: { metallicFactor: 0, baseColorTexture: imageUri && { index: 0 } } },
    ],
    textures: imageUri && [{ source: 0 }],
    images: imageUri && [{ uri: imageUri }],
    accessors: [
      {
        bufferView: 0,
        componentType,
        count,
        type: 'VEC3',
        min: [-0.5, -0.5, -0.5],
        max: [0.5, 0.5, 0.5],
      },
      { bufferView: 0, byteOffset: 12 * count, componentType, count, type: 'VEC2' },
    ],
    bufferViews: [{ buffer: 0, byteLength: binary.length }],
    buffers: [{ uri: bufferUri, byteLength: binary.length }],
  }
  return { json, binary }
}

export function toGlb({ json, binary }: { json: object; binary: Buffer }): Buffer {
  const words = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer)
  const source = JSON.stringify(json)
  const text = Buffer.from(source.padEnd(4 * Math.ceil(source.length / 4)))
  return Buffer.concat([
    Buffer.from('glTF'),
    words(2, 28 + text.length + binary.length, text.length),
    Buffer.from('JSON'),
    text,
    words(binary.length),
    Buffer.from('BIN\0'),
    binary,
  ])
}
