import type { ParticleBatch } from 'mizzle'
import { Hit } from './hit'

/** Where and how one particle landed, in world metres. */
export class Landing extends Hit {
  readonly velocity = new Float64Array(3)
  /** m/s into the surface. */
  speed = 0.5

  read({ contacts, origin }: ParticleBatch, contact: number): void {
    const { point, normal, velocity } = this
    point[0] = origin[0] + contacts.x[contact]
    point[1] = origin[1] + contacts.y[contact]
    point[2] = origin[2] + contacts.z[contact]
    normal[0] = contacts.normalX[contact]
    normal[1] = contacts.normalY[contact]
    normal[2] = contacts.normalZ[contact]
    velocity[0] = contacts.velocityX[contact]
    velocity[1] = contacts.velocityY[contact]
    velocity[2] = contacts.velocityZ[contact]
    this.speed = contacts.speed[contact]
    this.collider = contacts.collider[contact]
  }
}
