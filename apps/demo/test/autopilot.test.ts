import { expect, test } from 'vitest'
import { addCar, placeCar, resetCar, setAutopilot, stepCars } from '../src/car'
import { updateSignals } from '../src/game/signals'
import { createGameWorld, createLand } from '../src/game/world'
import { createLayout, nearestStation, ROAD_HALF_WIDTH } from '../src/world'
import { prepareGround } from './support/proving-ground'

const { terrain, obstacles, tour, places, roads } = createLayout()
const FRAME = 1 / 30

function setOff(surface) {
  const world = createGameWorld(createLand(terrain, obstacles, tour))
  prepareGround(world, surface)
  return { world, car: addCar(world, places.start), ...world.components }
}

function gapFrom(road, x, z) {
  const { position, yaw } = nearestStation(road, x, z)
  const turn = (yaw * Math.PI) / 180
  return Math.abs((x - position[0]) * Math.cos(turn) - (z - position[2]) * Math.sin(turn))
}

test.each(['dry', 'wet', 'snow'])(
  'drives a lap of %s roads in its lane, obeying the signs',
  (surface) => {
    const { world, car, Chassis, Autopilot } = setOff(surface)
    setAutopilot(world, car, true)
    const crossings = []
    let [time, travelled, widest, longestMove, stoodAt] = [0, 0, 0, 0, 0]
    while (travelled < tour.length && time < 600) {
      const [x, z] = [Chassis.x[car], Chassis.z[car]]
      const from = tour.stations[Autopilot.station[car]].distance
      time += FRAME
      updateSignals(world.signals, time)
      stepCars(world, FRAME)
      const moved = Math.hypot(Chassis.x[car] - x, Chassis.z[car] - z)
      const to = tour.stations[Autopilot.station[car]].distance
      travelled += (to - from + tour.length) % tour.length
      longestMove = Math.max(longestMove, moved)
      if (to !== from) widest = Math.max(widest, gapFrom(tour, x, z))
      if (moved === 0) stoodAt = travelled
      for (const { distance, control } of tour.halts) {
        if (distance <= from || distance > to) continue
        crossings.push(
          control === 'stop' ? travelled - stoodAt < 8 : world.signals[control] !== 'red',
        )
      }
    }
    expect(time).toBeLessThan(tour.length / 6)
    expect(widest).toBeLessThan(0.9)
    expect(longestMove).toBeLessThan(15 * FRAME)
    expect(Chassis.knock[car]).toBe(0)
    expect(crossings).toEqual(tour.halts.map(() => true))
  },
)

test('waits at a red light until it turns green', () => {
  const { world, car, Chassis } = setOff('wet')
  const line = tour.halts.find(({ control }) => control === 'east-west')
  const at = (distance) => tour.stations.findLast((station) => station.distance <= distance)
  placeCar(world, car, at(line.distance - 40), 10)
  setAutopilot(world, car, true)
  const along = () => nearestStation(tour, Chassis.x[car], Chassis.z[car]).distance
  world.signals['east-west'] = 'red'
  stepCars(world, 30)
  expect(Chassis.speed[car]).toBe(0)
  expect(line.distance - along()).toBeGreaterThan(0.5)
  expect(line.distance - along()).toBeLessThan(5)
  world.signals['east-west'] = 'green'
  stepCars(world, 3)
  expect(along()).toBeGreaterThan(line.distance)
})

test('the reset and the autopilot each bring a lost car back to the road', () => {
  const { world, car, Chassis } = setOff('dry')
  const offRoad = () =>
    Math.min(...roads.map((road) => gapFrom(road, Chassis.x[car], Chassis.z[car])))
  const lost = { position: [300, 0, 300], yaw: 33 }
  placeCar(world, car, lost, 20)
  resetCar(world, car)
  expect(offRoad()).toBeLessThan(ROAD_HALF_WIDTH)
  expect(Chassis.speed[car]).toBe(0)

  placeCar(world, car, lost)
  setAutopilot(world, car, true)
  stepCars(world, 5)
  expect(offRoad()).toBeLessThan(ROAD_HALF_WIDTH)
  expect(Chassis.speed[car]).toBeGreaterThan(3)
})
