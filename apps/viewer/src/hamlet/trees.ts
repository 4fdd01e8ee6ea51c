import {
  type BufferGeometry,
  Color,
  InstancedMesh,
  LatheGeometry,
  type Material,
  Matrix4,
  Object3D,
  Vector2,
} from 'three'
import { Builder, createRandom, type Triple } from './builder'
import { type Land, RIVER } from './land'
import { PAINT } from './palette'

/** The X, Z and height of each fir that is placed for the composition. */
// biome-ignore format: a table
const PLANTED: readonly Triple[] = [
  [-15.5, 11.5, 6.5], [-13.6, 15.5, 3.2], [-30, -4, 12], [-29, 6, 9], [-14, -27, 11], [-17, -32, 13],
  [-12.5, -36, 9], [-32, -27, 14], [-35, -20, 11], [32, 16, 12], [35, 10, 14], [31, 23, 9],
  [34, 27, 12], [44, 8, 14], [41, -21, 13], [31, -43, 14], [27, -51, 12], [33, -33, 15],
]

/** A fir of height 1. Each tier has boughs that are long and short by turns, and drooping tips. */
function firGeometry(tiers: number, sides: number): BufferGeometry {
  const b = new Builder()
  b.taper(PAINT.timber, [0.03, 0.02, 0.3], [0, -0.08, 0], 5)
  for (let tier = 0; tier < tiers; tier++) {
    const up = tier / tiers
    const [radius, height] = [0.29 * (1 - 0.88 * up), (1.55 - 0.3 * up) / tiers]
    const profile = [
      new Vector2(0, 0.3 * height),
      new Vector2(radius, 0),
      new Vector2(0.92 * radius, 0.26 * height),
      new Vector2(0, height),
    ]
    const boughs = new LatheGeometry(profile, sides)
    const { position } = boughs.attributes
    for (let side = 1; side < sides; side += 2) {
      for (const i of [4 * side + 1, 4 * side + 2]) {
        const lift = (i % 4 === 1 ? 0.18 : 0.06) * height
        position.setXYZ(
          i,
          0.78 * position.getX(i),
          position.getY(i) + lift,
          0.78 * position.getZ(i),
        )
      }
    }
    const place = new Matrix4().makeRotationY(1.3 * tier).setPosition(0, 0.1 + 0.84 * up, 0)
    b.add(PAINT.fir, boughs, place, 0.15)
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
  for (let i = 0; i < 1100; i++) {
    const [distance, angle] = [48 + 170 * random() ** 1.5, 2 * Math.PI * random()]
    const [x, z] = [distance * Math.cos(angle), distance * Math.sin(angle)]
    const isDry = Math.abs(x - land.riverAt(z)) > RIVER.halfWidth + 4
    const isWood = land.wildness(x, z) > 0.02 && land.patches(x, z, 38) > -0.15
    if (isDry && isWood) (distance < 70 ? near : far).push([x, z, 8 + 8 * random()])
  }
  return [
    plant(land, firGeometry(5, 12), material, near),
    plant(land, firGeometry(4, 6), material, far),
  ]
}
