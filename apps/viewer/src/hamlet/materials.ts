import {
  CanvasTexture,
  Group,
  Mesh,
  MeshStandardMaterial,
  RepeatWrapping,
  SRGBColorSpace,
} from 'three'
import { type Builder, createRandom, type Surface } from './builder'
import { PAINT } from './palette'

export type Materials = Record<Surface, MeshStandardMaterial>

/** A tiling picture of setts, four metres square. */
function paintCobbles(): CanvasTexture {
  const [SIZE, ROWS, COLUMNS, METRES] = [512, 14, 10, 4]
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE })
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D
  const random = createRandom(2)
  const [width, height] = [SIZE / COLUMNS, SIZE / ROWS]
  pen.fillStyle = '#6b655e'
  pen.fillRect(0, 0, SIZE, SIZE)
  for (let row = 0; row < ROWS; row++) {
    const shift = random()
    for (let column = 0; column < COLUMNS; column++) {
      pen.fillStyle = `hsl(${20 + 25 * random()} ${4 + 9 * random()}% ${55 + 17 * random()}%)`
      pen.beginPath()
      for (const wrap of [0, -SIZE])
        pen.roundRect((column + shift) * width + wrap, row * height + 2, width - 4, height - 4, 10)
      pen.fill()
    }
  }
  const texture = new CanvasTexture(canvas)
  texture.wrapS = texture.wrapT = RepeatWrapping
  texture.repeat.setScalar(1 / METRES)
  texture.colorSpace = SRGBColorSpace
  texture.anisotropy = 8
  return texture
}

export function createMaterials(): Materials {
  const common = { vertexColors: true, roughness: 0.9 }
  const glowing = { ...common, roughness: 0.3, emissive: PAINT.lamplight }
  return {
    matte: new MeshStandardMaterial(common),
    paving: new MeshStandardMaterial({ ...common, map: paintCobbles() }),
    window: new MeshStandardMaterial(glowing),
    lamp: new MeshStandardMaterial({ ...glowing, emissive: PAINT.flame }),
    glass: new MeshStandardMaterial({ ...common, roughness: 0.1, transparent: true, opacity: 0.3 }),
  }
}

/** What a builder has collected, as one mesh for each surface. */
export function toMeshes(builder: Builder, materials: Materials): Group {
  const group = new Group()
  for (const [surface, geometry] of builder.finish()) {
    const mesh = new Mesh(geometry, materials[surface])
    mesh.castShadow = surface === 'matte'
    mesh.receiveShadow = true
    group.add(mesh)
  }
  return group
}
