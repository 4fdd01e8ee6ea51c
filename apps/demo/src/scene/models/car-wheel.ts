import { CAR } from '../../world'
import type { Builder } from './builder'
import { CREAM, steps } from './car-body'
import { CHROME, RUBBER } from './paint'

/** A wheel whose axle is the X axis. */
export function addWheel(wheel: Builder): void {
  const [radius, half] = [CAR.wheelRadius, CAR.tyreWidth / 2]
  for (const roll of [90, -90]) {
    wheel.cursor.within([0, 0, 0], [0, 0, roll], () => {
      wheel.lathe(
        [0, 0, 0],
        [
          [0.2, half],
          [radius - 0.04, half + 0.01],
          [radius, half - 0.03],
          [radius, 0],
        ],
        14,
        RUBBER,
      )
      wheel.lathe(
        [0, 0, 0],
        [
          [0.1, half],
          [0.17, half - 0.025],
          [0.205, half + 0.005],
        ],
        14,
        CREAM,
      )
      wheel.lathe(
        [0, 0, 0],
        [
          [0, half + 0.035],
          [0.07, half + 0.025],
          [0.11, half - 0.01],
        ],
        10,
        CHROME,
      )
      for (const angle of steps(0, 5, 5)) {
        const turn = (angle * Math.PI) / 3
        wheel.box(
          [0.15 * Math.cos(turn), half - 0.015, 0.15 * Math.sin(turn)],
          [0.035, 0.012, 0.035],
          RUBBER,
        )
      }
    })
  }
}
