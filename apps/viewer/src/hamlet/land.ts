import {
  BufferGeometry,
  Color,
  Float32BufferAttribute,
  type Material,
  MathUtils,
  Mesh,
  MeshStandardMaterial,
  PlaneGeometry,
} from 'three'
import { ImprovedNoise } from 'three/addons/math/ImprovedNoise.js'
import { createRandom } from './builder'
import { PAINT } from './palette'

const { smoothstep } = MathUtils
/** The river runs along Z, with a quay on its east side. The streets are at y = 0. */
export const RIVER = { halfWidth: 7, level: -2.1, bed: -3 }
/** Metres from the middle to the land's edge, which is behind a ring of mountains. */
const REACH = 520

/** The valley's shape. */
export class Land {
  readonly #noise = new ImprovedNoise()

  /** The X of the river's middle. It is straight through the hamlet. */
  riverAt(z: number): number {
    return -34 * smoothstep(-z, 52, 130) + 26 * smoothstep(z, 44, 130)
  }

  /** 0 on the hamlet's level ground, rising to 1 in the country round it. */
  wildness(x: number, z: number): number {
    return smoothstep(Math.hypot((x - 10) / 48, (z + 14) / 52), 1, 1.7)
  }

  heightAt(x: number, z: number): number {
    const fromRiver = Math.abs(x - this.riverAt(z))
    const distance = Math.hypot(x, z)
    const hills = this.wildness(x, z) * (7 + 11 * this.patches(x, z, 55))
    const mountains =
      smoothstep(distance, 130, 430) *
      (62 + 70 * this.patches(x, z, 130) + 22 * this.patches(z, x, 47))
    const land =
      (hills + mountains) * smoothstep(fromRiver + Math.max(distance - 110, 0) / 3, 10, 60) - 0.06
    // The east bank lies farther back, behind the wall of the quay.
    const edge = RIVER.halfWidth + (x > this.riverAt(z) ? 3 : 0)
    const bank = smoothstep(fromRiver, edge - 2, edge + 3)
    return MathUtils.lerp(RIVER.bed, land, Math.max(bank, smoothstep(distance, 130, 170)))
  }

  /** Smooth noise from about −0.7 to 0.7, with features `size` metres across. */
  patches(x: number, z: number, size: number): number {
    return this.#noise.noise(x / size + 3.3, 0.5, z / size + 7.7)
  }

  /** A faceted mesh that is fine in the middle and coarse far off. */
  createGround(material: Material): Mesh {
    const [CELLS, MIDDLE_CELL] = [44, 1.9]
    const random = createRandom(3)
    const grid = new PlaneGeometry(2 * CELLS, 2 * CELLS, 2 * CELLS, 2 * CELLS).rotateX(-Math.PI / 2)
    const corners = grid.attributes.position
    for (let i = 0; i < corners.count; i++) {
      const ring = Math.max(Math.abs(corners.getX(i)), Math.abs(corners.getZ(i))) / CELLS
      const cell = MIDDLE_CELL + (REACH / CELLS - MIDDLE_CELL) * ring ** 4
      // The far cells are long, and would become slivers if their corners strayed as much.
      const stray = 0.5 * (1 - ring ** 2)
      const z = cell * (corners.getZ(i) + stray * (random() - 0.5))
      const x = cell * (corners.getX(i) + stray * (random() - 0.5)) + this.riverAt(z)
      corners.setXYZ(i, x, this.heightAt(x, z), z)
    }
    const points = grid.toNonIndexed().attributes.position
    const colours: number[] = []
    for (let i = 0; i < points.count; i += 3) {
      const [x, y, z] = [points.getX(i), points.getY(i), points.getZ(i)]
      const { r, g, b } = new Color(PAINT.grass)
        .lerp(new Color(PAINT.meadow), smoothstep(this.patches(x, z, 16), -0.2, 0.5))
        .lerp(new Color(PAINT.earth), smoothstep(-y, 1, 2.2))
        .lerp(new Color(PAINT.fir), smoothstep(y, 8, 40))
        .lerp(new Color(PAINT.rock), smoothstep(y, 40, 70))
        .multiplyScalar(0.94 + 0.12 * random())
      colours.push(r, g, b, r, g, b, r, g, b)
    }
    const geometry = new BufferGeometry()
      .setAttribute('position', points)
      .setAttribute('color', new Float32BufferAttribute(colours, 3))
    geometry.computeVertexNormals()
    return Object.assign(new Mesh(geometry, material), { receiveShadow: true })
  }

  /** Faceted water, which is paler in the shallows by the west bank. */
  createRiver(): Mesh {
    const random = createRandom(6)
    const geometry = new PlaneGeometry(26, 340, 14, 130).rotateX(-Math.PI / 2)
    const { position } = geometry.attributes
    const colours: number[] = []
    for (let i = 0; i < position.count; i++) {
      const [across, z] = [position.getX(i) + random() - 0.5, position.getZ(i) + random()]
      position.setXYZ(i, across + this.riverAt(z), RIVER.level + 0.11 * random(), z)
      const depth = smoothstep(across + 5 * this.patches(2 * across, z, 9), -8, 2)
      new Color(PAINT.shallows).lerp(new Color(PAINT.water), depth).toArray(colours, 3 * i)
    }
    geometry.setAttribute('color', new Float32BufferAttribute(colours, 3))
    const look = { vertexColors: true, flatShading: true, roughness: 0.25 }
    const material = new MeshStandardMaterial({ name: 'water', ...look })
    return Object.assign(new Mesh(geometry, material), { receiveShadow: true })
  }
}
