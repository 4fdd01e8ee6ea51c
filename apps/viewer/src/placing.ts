import { Box3, CircleGeometry, Group, Mesh, MeshStandardMaterial, Vector3 } from 'three'
import type { Model, Viewpoint } from './model'
import type { Placing } from './settings'

/** Holds a model in metres with Y up, and the plain that may lie under it. */
export class Plinth extends Group {
  readonly #holder = new Group()
  readonly #ground = new Mesh(
    new CircleGeometry(1, 48).rotateX(-Math.PI / 2),
    new MeshStandardMaterial({ color: 0x77865c, roughness: 1 }),
  )

  constructor() {
    super()
    this.#ground.receiveShadow = true
    this.add(this.#holder, this.#ground)
  }

  /** Stands a model in place of the last one, and says where to see it from. */
  stand({ root, scenic }: Model, { scale, up, hasGround }: Placing): Viewpoint {
    const holder = this.#holder.clear().add(root)
    holder.scale.setScalar(scale)
    holder.rotation.x = up === 'z' ? -Math.PI / 2 : 0
    holder.position.set(0, 0, 0)
    this.#ground.visible = hasGround
    if (scenic) return scenic

    const bounds = new Box3().setFromObject(holder)
    const size = bounds.getSize(new Vector3())
    const radius = size.length() / 2
    // A model that lies far from its origin would lose precision there.
    bounds.getCenter(holder.position).setY(bounds.min.y).negate()
    this.#ground.position.y = -Math.max(0.01, radius / 2000)
    this.#ground.scale.setScalar(Math.max(1500, 12 * radius))
    const target = new Vector3(0, 0.4 * size.y, 0)
    const distance = Math.max(1.55 * radius, 2.1 * size.y)
    return { eye: new Vector3(-0.5, 0.45, 0.8).setLength(distance).add(target), target, radius }
  }
}
