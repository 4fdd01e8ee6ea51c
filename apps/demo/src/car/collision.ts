import { type EntityId, query } from 'bitecs'
import { findOverlap } from '../game/obstacles'
import type { GameWorld } from '../game/world'
import { clamp } from '../measures'
import { CAR } from '../world'
import { YAW_INERTIA } from './traction'

/** The share of the closing speed that comes back, and the friction of a scrape. */
const BOUNCE = 0.2
const SCRAPE = 0.25
/** Metres. Anything lower passes under the car. */
const CLEARANCE = 0.15
/** Metres from the edge of the terrain at which the car is stopped. */
export const EDGE_MARGIN = 6

const SIDE = CAR.width / 2
const END = CAR.length / 2
const CORNER = 0.25
/**
 * The body as circles, in metres. The large ones come first: they are too wide to cross a thin wall
 * in one step, and hold the small ones on the near side of it.
 */
const CIRCLES = [
  ...[1, -1, 0.33, -0.33].map((end) => ({ right: 0, ahead: end * (END - SIDE), radius: SIDE })),
  ...[1, -1].flatMap((end) =>
    [1, -1].map((side) => ({
      right: side * (SIDE - CORNER),
      ahead: end * (END - CORNER),
      radius: CORNER,
    })),
  ),
]

/** Takes the car out of the overlap in `scratch`, met at an offset in metres from its middle. */
function rebound(world: GameWorld, car: EntityId, offsetX: number, offsetZ: number): void {
  const { Chassis } = world.components
  const { normalX, normalZ, depth } = world.scratch.overlap
  Chassis.x[car] += normalX * depth
  Chassis.z[car] += normalZ * depth

  const velocityX = Chassis.velocityX[car] + Chassis.yawRate[car] * offsetZ
  const velocityZ = Chassis.velocityZ[car] - Chassis.yawRate[car] * offsetX
  const closing = -(velocityX * normalX + velocityZ * normalZ)
  if (closing <= 0) return
  const lever = offsetZ * normalX - offsetX * normalZ
  const push = ((1 + BOUNCE) * closing) / (1 + (lever * lever) / YAW_INERTIA)
  const sliding = velocityZ * normalX - velocityX * normalZ
  const scrape = clamp(-sliding / 2, -SCRAPE * push, SCRAPE * push)
  Chassis.velocityX[car] += push * normalX - scrape * normalZ
  Chassis.velocityZ[car] += push * normalZ + scrape * normalX
  Chassis.yawRate[car] += (push * lever) / YAW_INERTIA
  Chassis.knock[car] = Math.max(Chassis.knock[car], push)
}

function keepWithin(place: number[], velocity: number[], car: EntityId, extent: number): void {
  const reach = extent / 2 - EDGE_MARGIN
  if (Math.abs(place[car]) <= reach) return
  place[car] = clamp(place[car], -reach, reach)
  if (velocity[car] * place[car] > 0) velocity[car] *= -BOUNCE
}

/** Keeps each car out of buildings, walls and posts, and on the terrain. */
export function collisionSystem(world: GameWorld): void {
  const { Chassis, Suspension } = world.components
  const { obstacles, terrain } = world.land
  for (const car of query(world, [Chassis, Suspension])) {
    const sin = Math.sin(Chassis.yaw[car])
    const cos = Math.cos(Chassis.yaw[car])
    const floor = Suspension.groundY[car]
    for (const box of obstacles.near(Chassis.x[car], Chassis.z[car])) {
      if (box.top < floor + CLEARANCE || box.bottom > floor + CAR.height) continue
      for (const { right, ahead, radius } of CIRCLES) {
        const offsetX = right * cos - ahead * sin
        const offsetZ = -right * sin - ahead * cos
        const x = Chassis.x[car] + offsetX
        const z = Chassis.z[car] + offsetZ
        if (findOverlap(world.scratch.overlap, box, x, z, radius)) {
          rebound(world, car, offsetX, offsetZ)
        }
      }
    }
    keepWithin(Chassis.x, Chassis.velocityX, car, terrain.size[0])
    keepWithin(Chassis.z, Chassis.velocityZ, car, terrain.size[1])
  }
}
