import { mat4, quat, vec3 } from 'gl-matrix'
import { expect, test } from 'vitest'
import { DashboardBand } from '../src/scene/render/dashboard'
import { Lens } from '../src/scene/render/lens'

function lookingNorth() {
  const lens = Object.assign(new Lens(), { width: 200, height: 100 })
  lens.look([3, 2, 10], quat.fromEuler(quat.create(), -5, 0, 0), 60)
  return lens
}

const project = (lens, point) => vec3.transformMat4([], point, lens.viewProjection)

test('a reflection shows a point where its image under the ground would be seen', () => {
  const lens = lookingNorth()
  const mirror = new Lens()
  mirror.reflect(lens, [0, 1, 0, -0.5])
  const image = project(lens, [6, -2.5, -20])
  const reflected = project(mirror, [6, 3.5, -20])
  expect(reflected[0]).toBeCloseTo(-image[0], 4)
  expect(reflected[1]).toBeCloseTo(image[1], 4)
})

test('a reflection clips what is under the ground, and nothing above it', () => {
  const mirror = new Lens()
  mirror.reflect(lookingNorth(), [0, 1, 0, -0.5])
  expect(project(mirror, [3, 0.4, -5])[2]).toBeLessThan(-1)
  for (const point of [
    [3, 0.6, -5],
    [3, 80, -900],
  ]) {
    expect(Math.abs(project(mirror, point)[2])).toBeLessThan(1)
  }
})

test('a box is culled only when all of it is out of view', () => {
  const lens = lookingNorth()
  const sees = (centre, halfSize) => lens.sees({ centre, halfSize })
  expect(sees([3, 2, -20], [1, 1, 1])).toBe(true)
  expect(sees([3, 2, 40], [5, 5, 5])).toBe(false)
  // Thirty metres ahead, the right edge of the view is 30 × 2 × tan 30° = 34.6 m out.
  expect(sees([53, 2, -20], [15, 0, 0])).toBe(false)
  expect(sees([53, 2, -20], [16, 0, 0])).toBe(true)
})

test('the dashboard hides the rows that fall inside the doors, and no others', () => {
  const car = mat4.fromRotationTranslation([], quat.fromEuler([], 0, 70, 0), [5, 3, -9])
  const hidden = (pitch, width) => {
    const lens = Object.assign(new Lens(), { width, height: 100 })
    lens.look(
      vec3.transformMat4([], [0, 1.21, 0], car),
      quat.fromEuler([], pitch, 70, 0, 'yxz'),
      90,
    )
    return new DashboardBand().measure(lens, mat4.invert([], car))
  }
  // The eye is 0.2 m over the rectangle, whose front is 0.46 m ahead and whose sides are 0.79 m out.
  const rowAt = (metresAhead) => (1 - 0.2 / metresAhead) / 2
  for (const [width, row] of [
    [100, rowAt(0.46)],
    [200, rowAt(0.79 / 2)],
  ]) {
    expect(hidden(0, width)).toBeLessThanOrEqual(row)
    expect(hidden(0, width)).toBeGreaterThan(row - 0.02)
  }
  expect(hidden(40, 100)).toBe(0)
})
