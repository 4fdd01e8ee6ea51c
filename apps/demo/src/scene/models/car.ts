import { mat4, type ReadonlyMat4, type ReadonlyVec3 } from 'gl-matrix'
import { revsAt } from '../../car/gears'
import { clamp, DEGREE, KMH, mix } from '../../measures'
import { CAR, heightAt, type Terrain, WINDSCREEN, WIPERS } from '../../world'
import { DIAL_SWEEP, TOP_REVS, TOP_SPEED } from '../art/dials'
import type { Frame } from '../frame'
import type { MaterialName } from '../render/materials'
import { type Part, type Pass, Placement } from '../render/part'
import { Builder, Cursor } from './builder'
import { addBonnet, addNose, addTail } from './car-body'
import { addTop } from './car-top'
import { addWheel } from './car-wheel'
import { addCockpit, DIALS, STEERING } from './cockpit'
import { addNeedle, addSteeringWheel, addWiper } from './controls'
import { Glows } from './glows'

/** Turns of the steering wheel for one of the road wheels. */
const STEERING_RATIO = 7
/** Metres that a wheel can move up or down from its place. */
const WHEEL_TRAVEL_M = 0.1
/** Thousands of revolutions a minute. */
const REVS = { idle: 0.9, change: 5.1 }
const WHEELS = [-1, 1].flatMap((end) =>
  [-1, 1].map(
    (side) => [(side * CAR.track) / 2, CAR.wheelRadius, (end * CAR.wheelbase) / 2] as const,
  ),
)

/** Sets `out` to a dial or wheel at `at` in `parent`, leaning back and turned, in degrees. */
function mount(
  out: mat4,
  parent: ReadonlyMat4,
  at: ReadonlyVec3,
  lean: number,
  turn: number,
): void {
  mat4.rotateZ(
    out,
    mat4.rotateX(out, mat4.translate(out, parent, at), -lean * DEGREE),
    turn * DEGREE,
  )
}

/** The car, inside and out. */
export class CarModel {
  readonly parts: Part[] = []
  /** The car's own frame. */
  readonly body = new Placement()
  /** The windscreen's frame: x and y as in `WINDSCREEN`, and +Z into the cabin. */
  readonly pane = new Placement()
  private readonly outside = new Placement()
  private readonly inside = new Placement()
  private readonly steering = new Placement()
  private readonly needles = { speed: new Placement(), revs: new Placement() }
  private readonly wheels = WHEELS.map(() => new Placement())
  private readonly wipers = WIPERS.pivots.map(([x, y]) => ({
    at: [x, y, 0],
    fromOutside: new Placement(),
    fromInside: new Placement(),
  }))
  private readonly cursor = new Cursor()

  constructor() {
    const { cursor, outside, inside } = this
    const [shell, windows, plates, cabin, dials, mirror] = Array.from(
      { length: 6 },
      () => new Builder(cursor),
    )
    const glows = new Glows(cursor)
    addNose(shell, glows)
    addTail(shell, plates, glows)
    addTop(shell, windows)
    addCockpit(cabin, dials, mirror)
    this.add(this.draw(addBonnet), 'car', [inside])
    this.add(shell, 'car', [outside])
    this.add(shell, 'car', [outside], ['reflection'], 1)
    this.add(windows, 'window', [outside])
    this.add(plates, 'decal', [outside])
    this.add(glows, 'glow', [outside], ['main', 'reflection'])
    this.add(this.draw(addWheel), 'car', this.wheels)
    const wiper = this.draw(addWiper)
    for (const { fromOutside, fromInside } of this.wipers) {
      this.add(wiper, 'car', [fromOutside])
      this.add(wiper, 'car', [fromInside], ['cockpit'])
    }
    this.add(cabin, 'cabin', [inside], ['cockpit'])
    this.add(dials, 'dial', [inside], ['cockpit'])
    this.add(mirror, 'mirror', [inside], ['cockpit'])
    this.add(this.draw(addSteeringWheel), 'cabin', [this.steering], ['cockpit'])
    this.add(this.draw(addNeedle), 'cabin', Object.values(this.needles), ['cockpit'])
  }

  /** Poses every moving part, and shows the inside or the outside. */
  update({ car, glass }: Frame, isInside: boolean, terrain: Terrain): void {
    const body = mat4.fromRotationTranslation(this.body.matrix, car.orientation, car.position)
    const { outside, inside, steering, needles, pane } = this
    mat4.copy(outside.matrix, body)
    mat4.copy(inside.matrix, body)
    outside.shown = !isInside
    inside.shown = steering.shown = needles.speed.shown = needles.revs.shown = isInside

    const speed = Math.abs(car.speed)
    const revs = mix(REVS.idle, REVS.change, revsAt(speed))
    const needle = (share: number): number => DIAL_SWEEP * (0.5 - Math.min(share, 1))
    mount(steering.matrix, body, STEERING.hub, STEERING.lean, car.steer * STEERING_RATIO)
    mount(needles.speed.matrix, body, DIALS.speed, DIALS.lean, needle((speed * KMH) / TOP_SPEED))
    mount(needles.revs.matrix, body, DIALS.revs, DIALS.lean, needle(revs / TOP_REVS))
    mount(pane.matrix, body, WINDSCREEN.base, -WINDSCREEN.rake, 0)
    for (const { at, fromOutside, fromInside } of this.wipers) {
      mount(fromOutside.matrix, pane.matrix, at, 0, -glass.wiperAngle)
      mat4.copy(fromInside.matrix, fromOutside.matrix)
      fromOutside.shown = !isInside
      fromInside.shown = isInside
    }
    this.wheels.forEach((wheel, i) => {
      const matrix = mat4.translate(wheel.matrix, body, WHEELS[i])
      const drop = heightAt(terrain, matrix[12], matrix[14]) + CAR.wheelRadius - matrix[13]
      matrix[13] += clamp(drop, -WHEEL_TRAVEL_M, WHEEL_TRAVEL_M)
      if (WHEELS[i][2] < 0) mat4.rotateY(matrix, matrix, car.steer * DEGREE)
      mat4.rotateX(matrix, matrix, -car.wheelTurn * DEGREE)
      wheel.shown = !isInside
    })
  }

  private draw(model: (builder: Builder) => void): Builder {
    const builder = new Builder(this.cursor)
    model(builder)
    return builder
  }

  private add(
    builder: Builder | Glows,
    material: MaterialName,
    placements: readonly Placement[],
    passes: readonly Pass[] = ['main'],
    leastDetail = 0,
  ): void {
    const shape = builder.finish()
    if (!shape) return
    for (const placement of placements) {
      this.parts.push({ material, levels: shape.levels, passes, placement, leastDetail })
    }
  }
}
