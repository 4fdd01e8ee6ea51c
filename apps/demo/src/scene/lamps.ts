import { type ReadonlyMat4, vec3 } from 'gl-matrix'
import { createEnvironment, createLight, type Environment } from 'mizzle/pixi'
import { CAR, type Layout } from '../world'
import { beside } from '../world/measure'
import { LAMPLIGHT } from './models/paint'
import { LANTERN } from './models/street'
import type { Globals } from './render/globals'
import { Switch } from './render/switches'

/** In Mizzle's units, in which 1 shows a drop's own colour a metre away. */
const INTENSITY = { lamp: 24, headlight: 420, tail: 1.1 }
/** Extra white light on particles after dark, or flakes and smoke would be darker than the sky. */
const DUSK_LIFT = 0.9
const AHEAD = [0, -0.03, -1] as const
const HEADLIGHTS = [-1, 1].map((side) => [side * CAR.headlight[0], ...CAR.headlight.slice(1)])
const BEHIND = [0, CAR.tailLight[1], CAR.tailLight[2] + 0.3] as const

/** The scene's light, told to Mizzle so that drops, flakes and smoke catch it. */
export class ParticleLighting {
  readonly environment: Environment = createEnvironment()
  private readonly headlights = HEADLIGHTS.map(() =>
    createLight({ colour: [1, 0.9, 0.72], range: 60, angle: 26, penumbra: 0.8 }),
  )
  private readonly tail = createLight({ colour: [1, 0.05, 0.03], range: 5 })
  private readonly lamps

  constructor({ lamps }: Layout) {
    const [red, green, blue] = LAMPLIGHT.map((channel) => channel ** 2)
    this.lamps = lamps.map((lamp) => {
      const position = beside(lamp, 0, LANTERN.reach, LANTERN.height)
      return createLight({ position, colour: [red, green, blue], range: 13 })
    })
    this.environment.lights.push(...this.headlights, this.tail, ...this.lamps)
  }

  /** `car` is the car's frame in the world. Without the village there are no street lamps. */
  update(globals: Globals, car: ReadonlyMat4, hasVillage: boolean): void {
    const { environment, headlights, tail, lamps } = this
    const { uSwitches, uAfterglow } = globals
    const grey = globals.uSkyLight[1] * DUSK_LIFT * uAfterglow[3]
    for (let channel = 0; channel < 3; channel++) {
      environment.ambient[channel] =
        globals.uSkyLight[channel] + grey + 0.15 * uAfterglow[channel] ** 2
    }
    vec3.copy(environment.groundAmbient, globals.uBounceLight)
    vec3.copy(environment.sunDirection, globals.uSun)
    vec3.scale(environment.sunColour, globals.uSunLight, 0.5)
    vec3.copy(environment.fogColour, globals.uHorizon)
    headlights.forEach((light, i) => {
      vec3.transformMat4(light.position, HEADLIGHTS[i], car)
      vec3.transformMat4(light.direction, AHEAD, car)
      for (let axis = 0; axis < 3; axis++) light.direction[axis] -= car[12 + axis]
      light.intensity = INTENSITY.headlight * uSwitches[Switch.headlights] * uAfterglow[3]
    })
    vec3.transformMat4(tail.position, BEHIND, car)
    tail.intensity = INTENSITY.tail * uSwitches[Switch.tail] * uAfterglow[3]
    const lit = hasVillage ? uSwitches[Switch.dusk] * uAfterglow[3] : 0
    for (const lamp of lamps) lamp.intensity = INTENSITY.lamp * lit
  }
}
