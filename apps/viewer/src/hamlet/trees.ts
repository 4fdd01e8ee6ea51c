import {
  type BufferGeometry,
  Color,
  ConeGeometry,
  InstancedMesh,
  type Material,
  Matrix4,
  Object3D,
} from 'three'
import { Builder, createRandom, type Triple } from './builder'
import { type Land, RIVER } from './land'
import { PAINT } from './palette'

/** The X, Z and height of each fir that is placed for the composition. */
const PLANTED: readonly Triple[] = [
  [-17, 10.5, 6],
  [-14.5, 15, 3.5],
  [-30, -4, 12],
  [-29, 6, 9],
  [-14, -27, 11],
  [-17, -32, 13],
  [-12.5, -36, 9],
  [-32, -27, 14],
  [-35, -20, 11],
  [31, 16, 12],
  [35, 10, 14],
  [29, 23, 9],
  [34, 27, 12],
  [22, 28, 7],
  [44, 8, 14],
  [33, -24, 13],
  [31, -43, 14],
  [25, -51, 12],
  [18, -54, 13],
  [36, -38, 11],
  [13, -56, 10],
]

/** A fir of height 1, whose tiers have boughs that are long and short by turns. */
function firGeometry(tiers: number, sides: number): BufferGeometry {
  const b = new Builder()
  b.taper(PAINT.timber, [0.03, 0.02, 0.3], [0, -0.08, 0], 5)
  for (let tier = 0; tier < tiers; tier++) {
    const up = tier / tiers
    const height = (1.6 - 0.6 * up) / tiers
    const cone = new ConeGeometry(0.27 * (1 - 0.8 * up), height, sides).toNonIndexed()
    const { position } = cone.attributes
    for (let i = 0; i < position.count; i++) {
      const [x, y, z] = [position.getX(i), position.getY(i), position.getZ(i)]
      const isShort = Math.round((Math.atan2(x, z) * sides) / (2 * Math.PI)) % 2 !== 0
      if (isShort && Math.hypot(x, z) > 1e-6)
        position.setXYZ(i, 0.76 * x, y + 0.14 * height, 0.76 * z)
    }
    const place = new Matrix4()
      .makeRotationY(1.3 * tier)
      .setPosition(0, 0.11 + 0.84 * up + height / 2, 0)
    b.add(PAINT.fir, cone, place, 0.15)
  }
  return b.finish().get('matte') as BufferGeometry
}

function plant(
  land: Land,
  geometry: BufferGeometry,
  material: Material,
  firs: readonly Triple[],
): InstancedMesh {
  const mesh = new InstancedMesh(geometry, material, firs.length)
  const random = createRandom(4)
  const fir = new Object3D()
  firs.forEach(([x, z, height], i) => {
    fir.position.set(x, land.heightAt(x, z), z)
    fir.rotation.y = 6 * random()
    fir.scale.setScalar(height)
    fir.updateMatrix()
    mesh.setMatrixAt(i, fir.matrix)
    mesh.setColorAt(i, new Color(0.8 + 0.7 * random(), 0.85 + 0.35 * random(), 0.9))
  })
  mesh.castShadow = mesh.receiveShadow = true
  return mesh
}

/** Detailed firs in and round the hamlet, and plainer ones on the hills. */
export function createFirs(land: Land, material: Material): InstancedMesh[] {
  const random = createRandom(5)
  const near = [...PLANTED]
  const far: Triple[] = []
  for (let i = 0; i < 1300; i++) {
    const [distance, angle] = [48 + 170 * random() ** 1.5, 2 * Math.PI * random()]
    const [x, z] = [distance * Math.cos(angle), distance * Math.sin(angle)]
    const isDry = Math.abs(x - land.riverAt(z)) > RIVER.halfWidth + 4
    const isWood = land.wildness(x, z) > 0.02 && land.patches(x, z, 38) > -0.15
    if (isDry && isWood) (distance < 70 ? near : far).push([x, z, 8 + 8 * random()])
  }
  return [
    plant(land, firGeometry(6, 14), material, near),
    plant(land, firGeometry(4, 8), material, far),
  ]
}
