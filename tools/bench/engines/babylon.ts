import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js'
import type { ProceduralTexture } from '@babylonjs/core/Materials/Textures/Procedurals/proceduralTexture.js'
import { Color4 } from '@babylonjs/core/Maths/math.color.js'
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js'
import { Logger } from '@babylonjs/core/Misc/logger.js'
import { ParticleSystem } from '@babylonjs/core/Particles/particleSystem.js'
import { Scene } from '@babylonjs/core/scene.js'
import { placeOf, rateOf } from '../scenarios.ts'
import type { Simulation, Work } from '../types.ts'

/** Texels along a side. */
const NOISE_SIZE = 256
/** Capacity, as a share of the mean live count. */
const HEADROOM = 1.25

/** A NullEngine cannot draw a noise texture, so this stands for one that has been read back. */
function noiseTexture() {
  const texels = Uint8Array.from({ length: 4 * NOISE_SIZE ** 2 }, () => 256 * Math.random())
  const content = Promise.resolve(texels)
  const size = { width: NOISE_SIZE, height: NOISE_SIZE }
  const texture: Partial<ProceduralTexture> = {
    getContent: () => content,
    getSize: () => size,
    getInternalTexture: () => null,
  }
  return texture as ProceduralTexture
}

/** Babylon's particles have no collision, and `updateFunction` is its place for one. */
function addBounce(system: ParticleSystem, restitution: number) {
  const update = system.updateFunction
  system.updateFunction = (particles) => {
    update(particles)
    for (const { position, direction } of particles) {
      if (position.y >= 0) continue
      position.y = 0
      direction.y *= -restitution
    }
  }
}

function createSystem(work: Work, scene: Scene) {
  const capacity = work.burst ?? Math.ceil((HEADROOM * work.count) / work.emitters)
  const system = new ParticleSystem('bench', capacity, scene)
  const velocity = new Vector3(...work.velocity)
  const corner = new Vector3(work.box / 2, 0, work.box / 2)
  system.createBoxEmitter(velocity, velocity, corner.negate(), corner)
  system.minLifeTime = work.lifetime[0]
  system.maxLifeTime = work.lifetime[1]
  system.gravity.y = work.gravity
  system.updateSpeed = 1
  if (work.burst) system.manualEmitCount = work.burst
  else system.emitRate = rateOf(work)
  if (work.turbulence) {
    system.noiseTexture = noiseTexture()
    system.noiseStrength.setAll(work.turbulence)
  }
  if (work.curves) {
    system.addColorGradient(0, new Color4(1, 1, 0, 1)).addColorGradient(1, new Color4(1, 0, 0, 0))
    system.addSizeGradient(0, 0.1).addSizeGradient(1, 0)
  }
  if (work.restitution) addBounce(system, work.restitution)
  return system
}

/** Simulation only: `animate(true)` is the prewarm step, which fills no vertex buffer. */
export function create(work: Work): Simulation {
  Logger.LogLevels = Logger.ErrorLogLevel
  const engine = new NullEngine()
  // As on any WebGL2 device. Without it a system builds four vertices and indices a particle.
  engine.getCaps().instancedArrays = true
  const scene = new Scene(engine)
  const systems = new Set<ParticleSystem>()

  function add(index: number) {
    const system = createSystem(work, scene)
    system.emitter = new Vector3(...placeOf(index, work))
    system.start()
    systems.add(system)
  }

  for (let i = 0; i < work.emitters; i++) add(i)
  return {
    step(dt) {
      for (let i = 0; i < (work.shots ?? 0); i++) add(i)
      for (const system of systems) {
        system.preWarmStepOffset = dt
        system.animate(true)
        if (!work.shots || system.getActiveCount() > 0) continue
        system.dispose(false)
        systems.delete(system)
      }
    },
    count: () => [...systems].reduce((sum, system) => sum + system.getActiveCount(), 0),
  }
}
