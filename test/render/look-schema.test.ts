import { createWorld } from 'bitecs'
import * as mizzle from 'mizzle'
import { addEmitter, initParticles, loadEffect, MizzleError, saveEffect } from 'mizzle'
import { expect, test } from 'vitest'

const triangle = { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], indices: [0, 1, 2] }

test.each([
  [{ type: 'bilboard' }, /look\.type.*billboard/],
  [{ type: 'point', texture: 'disc' }, /look\.texture/],
  [{ alphaOverLife: [1, 0] }, /alphaOverLife\[0\].*\[share of life/],
  [{ sizeOverLife: [1, 0].map((time) => [time, 1]) }, /in order of time/],
  [{ sizeOverLife: Array(17).fill([0, 1]) }, /1 to 16/],
  [{ stretch: 0.1 }, /facing: 'velocity'/],
  [{ flipbook: { columns: 2, rows: 2 } }, /with a texture/],
  [{ texture: 'smoke', flipbook: { columns: 2, rows: 2, frames: 5 } }, /no more frames/],
  [{ ...triangle, indices: [0, 1, 3] }, /indices all name/],
  [{ ...triangle, indices: [0, 1, 2, 0] }, /whole threes/],
  [{ ...triangle, uvs: [0, 0, 1, 1] }, /two uvs for each vertex/],
  [{ ...triangle, uvs: [0, 0, 1, 1, 0, 2] }, /uvs\[5\]/],
  [{ hook: 'void hook() {}' }, /look\.hook.*a letter/],
])('the look %j is refused', (look, message) => {
  const world = createWorld()
  initParticles(world)
  const add = () => addEmitter(world, { rate: 1, look })
  expect(add).toThrow(MizzleError)
  expect(add).toThrow(message)
})

const presets = Object.entries(mizzle).filter(([name]) => name.endsWith('Preset'))

test.each(presets)('%s is plain data that a file holds whole', (_, effect) => {
  expect(JSON.parse(JSON.stringify(effect))).toEqual(effect)
  expect(loadEffect(saveEffect(effect))).toEqual(effect)
})
