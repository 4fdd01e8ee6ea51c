import { naturalVisibility } from '../blend'
import type { Conditions, Weather } from '../conditions'
import { windProfile } from '../laws/wind-profile'
import type { Style } from '../options'
import type { FallKind } from '../scene'
import { FallState } from './fall'
import { KINDS } from './kinds'
import { Shower } from './shower'
import type { Stage } from './stage'

/** The share of the budget that is kept for splashes and bounces, and the most that it comes to. */
const IMPACT_SHARE = 0.06
const MOST_IMPACTS = 6000
/** Metres in one frame. After such a jump, positions from the old origin would be too coarse. */
const FAR_JUMP = 1000
/** Metres up at which the wind sets the slant of cover: about half way to a roof. */
const COVER_HEIGHT = 2
/** Metres aside for each metre of fall. Snow in a gale leans more, but eddies then fill the lee. */
const STEEPEST_SLANT = 2
/** Emitter seeds are fixed, so the weather does not depend on what else the game has added. */
const FIRST_SEED = 0x57ea_7000
const SEEDS_A_KIND = 16

/** All that falls, sharing one budget. */
export class Precipitation {
  readonly falls: Readonly<Record<FallKind, FallState>>
  /** Metres along X and Z for each metre up, towards where most of the water comes from. */
  readonly slant = new Float64Array(2)
  private readonly showers: readonly Shower[]
  private readonly lastViewer = new Float64Array(3)
  private budget = 0
  private impactBudget = 0
  private hasWorldChanged = false

  constructor(private readonly stage: Stage) {
    this.showers = KINDS.map(
      (kind, i) => new Shower(stage, new FallState(kind), FIRST_SEED + i * SEEDS_A_KIND),
    )
    const entries = this.showers.map(({ fall }) => [fall.kind.name, fall])
    this.falls = Object.fromEntries(entries) as Record<FallKind, FallState>
  }

  setBudget(budget: number): void {
    this.impactBudget = Math.min(Math.floor(budget * IMPACT_SHARE), MOST_IMPACTS)
    this.budget = budget - this.impactBudget
    for (const shower of this.showers) {
      shower.capacity = this.budget
      shower.atOnce = true
      if (shower.fall.fit(budget)) shower.clear()
    }
  }

  restyle(style: Style): void {
    for (const shower of this.showers) {
      shower.repair()
      shower.fall.restyle(style)
      for (const volume of shower.volumes) volume.restyle()
    }
    this.hasWorldChanged = true
  }

  /** Has the next frame decide afresh which particles show. */
  reconsider(): void {
    this.hasWorldChanged = true
  }

  /** Removes every particle. The next frame fills the air again. */
  restart(): void {
    for (const shower of this.showers) shower.clear()
  }

  /** Notes whether the kinds that `conditions` name are to change at once, or from the sky. */
  expect(conditions: Conditions, atOnce: boolean): void {
    for (const shower of this.showers) {
      if (conditions[shower.fall.kind.name] === undefined) continue
      // A change at once that no frame has shown yet still stands.
      const isUnshown = shower.atOnce && (shower.wanted > 0 || shower.volumes.length > 0)
      shower.atOnce = atOnce || isUnshown
    }
  }

  /** Works out each kind's particles from the weather. */
  refresh(weather: Weather): void {
    const { showers, slant } = this
    const wind = this.stage.air.velocity
    const clarity = Math.min(naturalVisibility(weather) / weather.visibility, 1)
    let appetite = 0
    let water = 0
    let secondsAMetre = 0
    for (const { fall } of showers) {
      fall.refresh(weather[fall.kind.name], wind, clarity)
      appetite += fall.strength * fall.kind.appetite
      water += fall.rate
      secondsAMetre += (fall.rate * fall.speed) / -fall.velocity[1]
    }
    for (const shower of showers) {
      const { strength, kind } = shower.fall
      shower.wanted = Math.floor((this.budget * strength * kind.appetite) / Math.max(appetite, 1))
    }
    const lean = water > 0 ? (windProfile(COVER_HEIGHT) * secondsAMetre) / water : 0
    const capped = Math.min(lean, STEEPEST_SLANT / weather.wind.speed)
    slant[0] = -wind[0] * capped
    slant[1] = -wind[2] * capped
  }

  update(): void {
    const { showers } = this
    const { dt } = this.stage
    if (this.hasViewerJumped()) this.restart()
    let impactRoom = this.impactBudget
    for (let i = 0; i < showers.length; i++) {
      const shower = showers[i]
      const { offset, velocity } = shower.fall
      for (let axis = 0; axis < 3; axis++) offset[axis] += velocity[axis] * dt
      shower.repair()
      impactRoom -= shower.impacts?.batch.count ?? 0
    }
    let room = this.budget
    for (let i = 0; i < showers.length; i++) {
      impactRoom -= showers[i].land(this.impactBudget, impactRoom)
      room -= showers[i].advance()
    }
    if (this.hasWorldChanged) {
      for (const { volumes } of showers) for (const volume of volumes) volume.reconsider()
      this.hasWorldChanged = false
    }
    for (let i = 0; i < showers.length; i++) room -= showers[i].fill(room)
  }

  private hasViewerJumped(): boolean {
    const { viewer } = this.stage
    let distance = 0
    for (let axis = 0; axis < 3; axis++) distance += Math.abs(viewer[axis] - this.lastViewer[axis])
    this.lastViewer.set(viewer)
    return distance > FAR_JUMP
  }
}
