import { Column } from '../kernels/layout'
import type { PoolRows } from './rows'

// A game's own force shows only as a change of velocity between steps. A bounce has to know it, or a
// particle that the force holds against a surface would hop for ever. So the `pushes` columns hold
// each row's velocity between steps, and during a step the change that the game made to it.

export function rememberVelocities(rows: Readonly<PoolRows>, first: number): void {
  const { floats, at, stride, count, plan } = rows
  for (let k = 0; k < 3; k++) {
    const from = at + (Column.VelocityX + k) * stride
    floats.copyWithin(at + (plan.layout.pushes + k) * stride + first, from + first, from + count)
  }
}

export function measurePushes({ floats, at, stride, count, plan }: Readonly<PoolRows>): void {
  const toPush = (plan.layout.pushes - Column.VelocityX) * stride
  for (let k = 0; k < 3; k++) {
    const start = at + (Column.VelocityX + k) * stride
    for (let i = start; i < start + count; i++) floats[i + toPush] = floats[i] - floats[i + toPush]
  }
}
