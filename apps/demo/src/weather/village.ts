import { removeEntity } from 'bitecs'
import { addCollider, addEmitter, type Effect, prewarmEmitter, setEmitterRateScale } from 'mizzle'
import type { GameWorld } from '../game/world'
import { DEGREE, GRAVITY } from '../measures'
import type { Quality } from '../scene/quality'
import type { Layout, Triangles } from '../world'

/** Its drag lets the weather's wind carry it, and its upward gravity is its warmth. */
const SMOKE: Effect = {
  rate: 7,
  lifetime: [5, 7],
  shape: { type: 'disc', radius: 0.1 },
  velocity: [0, [0.8, 1.2], 0],
  gravity: [0, 0.4, 0],
  drag: 0.45,
  turbulence: { strength: 0.35, scale: 3, frequency: 0.2 },
  size: [0.6, 0.9],
  angle: [0, 360],
  spin: [-18, 18],
  colour: ['#b4b6bc', '#d9dade'],
  look: {
    texture: 'smoke',
    lit: true,
    sizeOverLife: [
      [0, 0.7],
      [0.2, 2.2],
      [1, 5],
    ],
    alphaOverLife: [
      [0, 0],
      [0.03, 0.85],
      [0.35, 0.4],
      [1, 0],
    ],
  },
}

/** m/s at which the jets leave the spout. */
const JET_SPEED = 5
/** The share of the basin's radius at which the outer jets come down. */
const JET_REACH = 0.75

function fountainEffect({ radius, spout, waterLevel }: Layout['fountain']): Effect {
  const drop = spout[1] - waterLevel
  const flight = (JET_SPEED + Math.sqrt(JET_SPEED ** 2 + 2 * GRAVITY * drop)) / GRAVITY
  const look = { type: 'streak', exposure: 0.04, lit: true } as const
  return {
    rate: 1100,
    lifetime: flight + 0.3,
    speed: [0.8 * JET_SPEED, JET_SPEED],
    spread: Math.atan((JET_REACH * radius) / flight / JET_SPEED) / DEGREE,
    gravity: [0, -GRAVITY, 0],
    drag: 0.05,
    size: [0.015, 0.035],
    colour: '#e6f2ffb0',
    cull: { plane: { center: [0, waterLevel, 0], normal: [0, 1, 0] } },
    subEmitters: [{ on: 'death', layer: 'splash', count: 1, chance: 0.5 }],
    look,
    layers: {
      splash: {
        capacity: 300,
        lifetime: [0.2, 0.35],
        speed: [0.9, 1.7],
        spread: 35,
        gravity: [0, -GRAVITY, 0],
        size: [0.015, 0.03],
        colour: '#e6f2ff99',
        look,
      },
    },
  }
}

/** The shares of the smoke and of the water that the low tier draws. */
const LOW_TIER = { smoke: 0.5, water: 0.15 }

/** What the village has put in the world. */
export interface Village {
  setQuality(quality: Quality): void
  remove(): void
}

/** Adds the village's meshes as colliders, and its chimney smoke and its fountain, all running. */
export function addVillage(
  world: GameWorld,
  layout: Layout,
  meshes: readonly Triangles[],
  quality: Quality,
): Village {
  const { chimneys, fountain } = layout
  const colliders = meshes.map((mesh) => addCollider(world, { type: 'mesh', ...mesh }))
  const smoke = chimneys.map((position) => addEmitter(world, SMOKE, { position }))
  const water = addEmitter(world, fountainEffect(fountain), { position: fountain.spout })

  function setQuality(tier: Quality): void {
    for (const plume of smoke)
      setEmitterRateScale(world, plume, tier === 'low' ? LOW_TIER.smoke : 1)
    setEmitterRateScale(world, water, tier === 'low' ? LOW_TIER.water : 1)
  }
  setQuality(quality)
  for (const emitter of [...smoke, water]) prewarmEmitter(world, emitter)
  return {
    setQuality,
    remove() {
      for (const entity of [...colliders, ...smoke, water]) removeEntity(world, entity)
    },
  }
}
