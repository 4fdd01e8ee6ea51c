import { AnimationMixer, Box3, Group, type Object3D, Vector3, type WebGLRenderer } from 'three'
import type { GLTF } from 'three/addons/loaders/GLTFLoader.js'
import type { Model } from '../model'
import type { Placing } from '../settings'
import type { DroppedFile } from './dropped-files'
import { GltfReader } from './gltf-reader'
import { guessScale } from './guess-scale'

const MOST_MODELS = 300
/** The room that a piece of a kit gets, as a multiple of its size. */
const SPACING = 1.3
/** A model of more metres across than this is taken to have ground of its own. */
const LEVEL_SIZE = 150

interface Piece {
  readonly gltf: GLTF
  readonly bounds: Box3
  readonly size: Vector3
}

/** What came of opening some files. */
export interface Opened {
  readonly model: Model
  /** A guess at how it should stand. */
  readonly placing: Placing
  /** Why each model that was left out could not be read. */
  readonly problems: readonly string[]
}

/** The .glb and .gltf files, in order of path. macOS adds a "._" twin to each file in an archive. */
export function modelsAmong(files: readonly DroppedFile[]): DroppedFile[] {
  const models = files
    .filter(({ path }) => /\.gl(b|tf)$/i.test(path) && !/(^|\/)\._/.test(path))
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }))
  if (models.length > 0) return models
  const what = files.length === 1 ? `“${files[0].path}” is not a` : 'There is no'
  throw new Error(
    `${what} .glb or .gltf file. Unpack an archive, and export other formats as glTF.`,
  )
}

/** Makes a scene take shadows and the page's lights, and measures it. */
function toPiece(gltf: GLTF): Piece {
  if (!gltf.scene?.getObjectByProperty('isMesh', true)) throw new Error('Its scene has no meshes.')
  gltf.scene.traverse((object) => {
    if ('isLight' in object) object.layers.disableAll()
    else if ('isMesh' in object) object.castShadow = object.receiveShadow = true
  })
  const bounds = new Box3().setFromObject(gltf.scene, true)
  const size = bounds.getSize(new Vector3())
  if (!(size.length() > 0 && size.length() < Infinity))
    throw new Error('Its meshes have no size, or positions that are not finite numbers.')
  return { gltf, bounds, size }
}

/** Stands the pieces of a kit side by side in rows, with the tallest at the back. */
function layOut(pieces: readonly Piece[]): Object3D[] {
  const area = pieces.reduce((sum, { size }) => sum + size.x * size.z, 0)
  const width = 1.3 * SPACING * Math.sqrt(area)
  let [x, z, rowDepth] = [0, 0, 0]
  return [...pieces]
    .sort((a, b) => b.size.y - a.size.y)
    .map(({ gltf, bounds, size }) => {
      if (x > width) [x, z, rowDepth] = [0, z + rowDepth, 0]
      const place = new Group().add(gltf.scene)
      place.position.set(x, 0, z).sub(bounds.min)
      const gap = (SPACING - 1) * Math.max(size.x, size.z)
      x += size.x + gap
      rowDepth = Math.max(rowDepth, size.z + gap)
      return place
    })
}

/** Reads `models`, whose buffers and images are among `files`. It throws if none can be read. */
export async function openModels(
  models: readonly DroppedFile[],
  files: readonly DroppedFile[],
  renderer: WebGLRenderer,
): Promise<Opened> {
  if (models.length > MOST_MODELS)
    throw new Error(`There are ${models.length} models, and the limit is ${MOST_MODELS}.`)
  const reader = new GltfReader(files, renderer)
  const pieces: Piece[] = []
  const problems: string[] = []
  for (const model of models) {
    try {
      pieces.push(toPiece(await reader.read(model)))
    } catch (error) {
      problems.push(`“${model.path}” could not be opened. ${(error as Error).message}`)
    }
  }
  reader.dispose()
  if (pieces.length === 0) throw new Error(problems[0])

  const root = new Group().add(...layOut(pieces))
  const mixer = new AnimationMixer(root)
  for (const { gltf } of pieces)
    if (gltf.animations[0]) mixer.clipAction(gltf.animations[0], gltf.scene).play()
  const typical = pieces.sort((a, b) => a.size.length() - b.size.length())[pieces.length >> 1]
  const scale = guessScale(typical.gltf.scene, typical.size)
  const isLevel = pieces.length === 1 && typical.size.length() * scale > LEVEL_SIZE
  const placing = { scale, up: 'y', hasGround: !isLevel } as const
  return { model: { root, update: (dt) => mixer.update(dt) }, placing, problems }
}
