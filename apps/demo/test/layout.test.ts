import { describe, expect, test } from 'vitest'
import { CAR, createLayout, heightAt, ROAD_HALF_WIDTH, sunAt } from '../src/world'
import { roadGap } from '../src/world/path'
import { apart, beside, gapTo } from '../src/world/spots'

const layout = createLayout()
const { terrain, roads, tour } = layout
const stations = roads.flatMap((road) => road.stations)
const gapToBox = (point, { center, size, rotation }) =>
  gapTo(point, { position: center, yaw: rotation[1] }, size[0], size[2])
const leastGap = (point) => Math.min(...layout.obstacles.map((box) => gapToBox(point, box)))
const steps = ({ stations, closed }) =>
  stations
    .map((station, i) => [station, stations[(i + 1) % stations.length]])
    .slice(0, closed ? undefined : -1)

describe('roads', () => {
  test('have no breaks and no dead ends', () => {
    for (const road of [...roads, tour]) {
      for (const [a, b] of steps(road)) expect(apart(a.position, b.position)).toBeCloseTo(2, 1)
      if (road.closed) continue
      const others = roads.filter((other) => other !== road)
      for (const end of [road.stations[0], road.stations.at(-1)]) {
        expect(roadGap(others, end.position)).toBeLessThan(1.1)
      }
    }
  })

  test('climb and fall, at no more than 1 in 5, and are level from side to side', () => {
    const heights = stations.map(({ position }) => position[1])
    expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(12)
    for (const [a, b] of roads.flatMap(steps)) {
      expect(Math.abs(a.position[1] - b.position[1]) / 2).toBeLessThan(0.2)
      const [left, right] = [-3, 3].map((offset) => beside(a, offset))
      const tilt = heightAt(terrain, left[0], left[2]) - heightAt(terrain, right[0], right[2])
      expect(Math.abs(tilt) / 6).toBeLessThan(0.03)
    }
  })

  test('are clear of every obstacle', () => {
    for (const { position } of stations) {
      expect(leastGap(position)).toBeGreaterThan(ROAD_HALF_WIDTH + 0.3)
    }
  })
})

test('the tour stays on the road and passes every junction', () => {
  for (const { position } of tour.stations) {
    expect(roadGap(roads, position)).toBeLessThan(ROAD_HALF_WIDTH + 0.3)
  }
  for (const { position } of layout.junctions) expect(roadGap([tour], position)).toBeLessThan(6)
})

test('the tour leaves room for the car on both sides', () => {
  for (const { position } of tour.stations) expect(leastGap(position)).toBeGreaterThan(CAR.width)
})

test('the car fits at every named place', () => {
  for (const [name, { position }] of Object.entries(layout.places)) {
    expect(leastGap(position), name).toBeGreaterThan(CAR.length / 2)
    expect(position[1]).toBeCloseTo(heightAt(terrain, position[0], position[2]), 1)
  }
})

test('no two buildings overlap', () => {
  for (const a of layout.buildings) {
    const outline = [-0.45, 0, 0.45].flatMap((u) =>
      [-0.45, 0, 0.45].map((v) => beside(a, u * a.width, v * a.depth)),
    )
    const hit = layout.buildings.filter(
      (b) => b !== a && outline.some((point) => gapTo(point, b, b.width, b.depth) === 0),
    )
    expect(hit).toEqual([])
  }
})

test('heights follow the two triangles of a cell, and go on beyond the edge', () => {
  const cell = { size: [2, 2], columns: 2, rows: 2, heights: [0, 0, 0, 4] }
  expect(heightAt(cell, 0, 0)).toBe(0)
  expect(heightAt(cell, 0.5, 0.5)).toBe(2)
  expect(heightAt(cell, 9, 9)).toBe(4)
})

test('the sun is south at noon and sets in the west at seven', () => {
  expect(sunAt(12).azimuth).toBe(180)
  expect(sunAt(19).elevation).toBeCloseTo(0)
  expect(Math.abs(sunAt(19).azimuth - 270)).toBeLessThan(20)
})
