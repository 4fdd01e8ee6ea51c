import { type ReadonlyMat4, vec3 } from 'gl-matrix'
import { createEnvironment, createLight, type Environment } from 'mizzle/pixi'
import { ease } from '../measures'
import { CAR, type Layout } from '../world'
import { beside } from '../world/spots'
import type { Frame } from './frame'
import { LAMPLIGHT } from './models/paint'
import { LANTERN } from './models/street'
import { TIERS } from './quality'
import type { Globals } from './render/globals'
import { Switch } from './render/switches'

/** In Mizzle's units, in which 1 shows a drop's own colour a metre away. */
const INTENSITY = { lamp: 24, headlight: 900, tail: 1.1 }
/** Extra white light on particles after dark, or flakes and smoke would be darker than the sky. */
const DUSK_LIFT = 0.9
const AHEAD = [0, -0.03, -1] as const
/** One light stands for both headlights, whose beams have merged a few metres out. */
const BETWEEN_HEADLIGHTS = [0, CAR.headlight[1], CAR.headlight[2]] as const
const BEHIND = [0, CAR.tailLight[1], CAR.tailLight[2] + 0.3] as const

/** The scene's light, told to Mizzle so that drops, flakes and smoke catch it. */
export class ParticleLighting {
  readonly environment: Environment = createEnvironment()
  private readonly beam = createLight({
    colour: [1, 0.9, 0.72],
    range: 60,
    angle: 28,
    penumbra: 0.8,
  })
  private readonly tail = createLight({ colour: [1, 0.05, 0.03], range: 5 })
  private readonly lamps

  constructor({ lamps }: Layout) {
    const [red, green, blue] = LAMPLIGHT.map((channel) => channel ** 2)
    this.lamps = lamps.map((lamp) => {
      const position = beside(lamp, 0, LANTERN.reach, LANTERN.height)
      return createLight({ position, colour: [red, green, blue], range: 13 })
    })
    this.environment.lights.push(this.beam, this.tail, ...this.lamps)
  }

  /** `car` is the car's frame in the world. Without the village there are no street lamps. */
  update(globals: Globals, car: ReadonlyMat4, { terrain, camera, quality }: Frame): void {
    const { environment, beam, tail, lamps } = this
    const { uSwitches, uAfterglow } = globals
    const { lampReach, dropLight, exposure } = TIERS[quality]
    const grey = globals.uSkyLight[1] * (DUSK_LIFT + dropLight) * uAfterglow[3]
    environment.exposure = exposure
    for (let channel = 0; channel < 3; channel++) {
      environment.ambient[channel] =
        globals.uSkyLight[channel] + grey + 0.15 * uAfterglow[channel] ** 2
    }
    vec3.copy(environment.groundAmbient, globals.uBounceLight)
    vec3.copy(environment.sunDirection, globals.uSun)
    vec3.scale(environment.sunColour, globals.uSunLight, 0.5)
    vec3.copy(environment.fogColour, globals.uHorizon)
    vec3.transformMat4(beam.position, BETWEEN_HEADLIGHTS, car)
    vec3.transformMat4(beam.direction, AHEAD, car)
    for (let axis = 0; axis < 3; axis++) beam.direction[axis] -= car[12 + axis]
    beam.intensity = INTENSITY.headlight * uSwitches[Switch.headlights] * uAfterglow[3]
    vec3.transformMat4(tail.position, BEHIND, car)
    tail.intensity = INTENSITY.tail * uSwitches[Switch.tail] * uAfterglow[3]
    const lit = terrain ? 0 : uSwitches[Switch.dusk] * uAfterglow[3]
    // Each light that is on is worked out for every corner of every particle.

    for (const lamp of lamps) {
      const share = ease(lampReach, 0.6 * lampReach, vec3.dist(lamp.position, camera.position))
      lamp.intensity = INTENSITY.lamp * lit * share
    }
  }
}
