import { addEmitter, type Effect } from 'mizzle'
import { pressTrack, sampleGround } from 'mizzle/weather'
import type { GameWorld } from '../game/world'
import { DEGREE, GRAVITY, turnBetween } from '../measures'
import { heightAt } from '../world'
import { PUDDLE } from './tyres'

/** Metres. */
const FOOT_LENGTH = 0.2
const FOOT_WIDTH = 0.14
/** Metres of standing water below which a foot raises nothing. */
const FILM = 0.0005
/** m/s of a foot from which it is a jump rather than a step. */
const STAMP_SPEED = 2

/** A crown of `count` drops, thrown at up to `speed` m/s. It leans ahead, into view. */
function splash(count: number, speed: number): Effect {
  return {
    bursts: [{ time: 0, count }],
    lifetime: [0.08 * speed, 0.16 * speed],
    shape: { type: 'ring', radius: 0.2, innerRadius: 0.1 },
    speed: [0.4 * speed, speed],
    direction: [0, 1, -0.45],
    spread: 45,
    gravity: [0, -GRAVITY, 0],
    size: [0.003, 0.008],
    colour: '#e4eefbd0',
    look: { type: 'streak', lit: true, sort: 'none' },
  }
}

// Emitters of one effect share a draw call, so there are only these few.
const SPLASHES = {
  step: { film: splash(10, 1.5), puddle: splash(40, 2.4) },
  jump: { film: splash(110, 4.8), puddle: splash(320, 6.2) },
}

/** A foot comes down at `speed` m/s: it prints the snow, or splashes the water. */
export function landFoot(world: GameWorld, x: number, z: number, yaw: number, speed: number): void {
  const toeX = (-Math.sin(yaw) * FOOT_LENGTH) / 2
  const toeZ = (-Math.cos(yaw) * FOOT_LENGTH) / 2
  pressTrack(world, x - toeX, z - toeZ, x + toeX, z + toeZ, FOOT_WIDTH)
  const { waterDepth, snowDepth } = sampleGround(world, x, z, world.scratch.ground)
  if (waterDepth < Math.max(FILM, snowDepth)) return
  const effects = speed > STAMP_SPEED ? SPLASHES.jump : SPLASHES.step
  const position = [x, heightAt(world.land.terrain, x, z) + waterDepth, z] as const
  const rotation = [0, turnBetween(0, yaw) / DEGREE, 0] as const
  addEmitter(world, waterDepth > PUDDLE.shallow ? effects.puddle : effects.film, {
    position,
    rotation,
  })
}
