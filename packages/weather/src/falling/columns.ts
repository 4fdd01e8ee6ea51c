import type { ParticleBatch } from 'mizzle'
import type { Stage } from './stage'

const NONE: Float32Array = /* @__PURE__ */ new Float32Array(0)

/** A batch's columns, side by side. `batch.get` is too slow to call for each row. */
export class Columns {
  x = NONE
  y = NONE
  z = NONE
  velocityX = NONE
  velocityY = NONE
  velocityZ = NONE
  red = NONE
  green = NONE
  blue = NONE
  alpha = NONE
  size = NONE
  random = NONE
  /** Empty if the batch has no `Drag`. */
  drag = NONE
  /** Empty if the batch has no `Drop`. */
  diameter = NONE

  constructor(
    private readonly batch: ParticleBatch,
    private readonly components: Stage['components'],
  ) {}

  /** Call in each frame and after adding rows, since core may have replaced the columns. */
  fetch(): void {
    const { batch } = this
    const { Position, Velocity, Colour, Size, Random, Drag, Drop } = this.components
    const position = batch.get(Position)
    if (position.x === this.x) return
    const velocity = batch.get(Velocity)
    const colour = batch.get(Colour)
    this.x = position.x
    this.y = position.y
    this.z = position.z
    this.velocityX = velocity.x
    this.velocityY = velocity.y
    this.velocityZ = velocity.z
    this.red = colour.r
    this.green = colour.g
    this.blue = colour.b
    this.alpha = colour.a
    this.size = batch.get(Size).value
    this.random = batch.get(Random).value
    if (batch.has(Drag)) this.drag = batch.get(Drag).rate
    if (batch.has(Drop)) this.diameter = batch.get(Drop).diameter
  }
}
