import { ExposureProbe } from '../colliders/exposure'
import type { Site } from '../colliders/site'
import { type Crossing, LEAST_HEADROOM, VerticalProbe } from '../colliders/vertical-probe'
import { isCoarse } from './layout'
import type { Level } from './level'
import { PATCH_STRIDE, writeTexel } from './patch'
import { Reading } from './reading'

/** Metres by which a point may be below the surface that it is taken to be on. */
const TOLERANCE = 0.5
/**
 * Snow or ice that is this many times as deep as on open ground must have slid or flowed in from
 * elsewhere.
 */
const GATHERED = 1.001

// The channels of a texel. Channel 0 is the wetness.
const WATER = 1
const SNOW = 2
const ICE = 3

/** Says what lies at a point, from the finest level that knows, or else by an estimate. */
export class Sampler {
  /** The result: wetness, then metres of standing water, snow and ice. */
  readonly lying = new Float64Array(PATCH_STRIDE)
  private readonly vertical: VerticalProbe
  private readonly probe: ExposureProbe
  private readonly fine = new Reading()
  private readonly coarse = new Reading()
  private readonly patch = new Float64Array(PATCH_STRIDE)
  private readonly open = new Float64Array(PATCH_STRIDE)

  constructor(
    private readonly site: Site,
    private readonly slant: Float64Array,
    private readonly outer: Level,
    private readonly detail: Level | undefined,
  ) {
    this.vertical = new VerticalProbe(site)
    this.probe = new ExposureProbe(site)
  }

  /** Reads the ground at a point's x and z, or the paving that hides it. */
  readGround(point: Float64Array): void {
    const { vertical } = this
    vertical.point.set(point)
    vertical.probeWorld()
    const ground = vertical.findGround()
    const isBase = ground !== undefined && !ground.structure
    this.read(isBase ? vertical.findUnder(vertical.point, LEAST_HEADROOM) : ground)
  }

  readUnder(point: Float64Array): void {
    const { vertical } = this
    vertical.point.set(point)
    vertical.probeWorld()
    this.read(vertical.findUnder(point, TOLERANCE))
  }

  private read(crossing: Crossing | undefined): void {
    const { lying, outer, detail, fine, coarse } = this
    const { point } = this.probe
    if (!crossing) {
      lying.fill(0)
      return
    }
    point.set(this.vertical.point)
    point[1] = crossing.y
    const hasCoarse = coarse.read(outer, point, crossing)
    if (hasCoarse && !isCoarse(outer.layout)) {
      lying.set(coarse.lying)
    } else if (detail && fine.read(detail, point, crossing)) {
      lying.set(fine.lying)
      if (hasCoarse && !crossing.structure) this.addGathered()
    } else if (hasCoarse && !crossing.structure) {
      fine.exposure = this.isKnownToBeOpen() ? 1 : this.measureExposure()
      this.correctCoarse()
      lying.set(coarse.lying)
    } else {
      this.estimate(crossing)
    }
  }

  private estimate({ slopeX, slopeZ }: Crossing): void {
    const { estimate } = this.outer
    estimate.exposure = this.measureExposure()
    estimate.slopeX = slopeX
    estimate.slopeZ = slopeZ
    estimate.write(this.patch, 0)
    writeTexel(this.patch, 0, this.lying, 0)
  }

  private measureExposure(): number {
    this.probe.slant.set(this.slant)
    return this.probe.measure(this.site.isStructure)
  }

  /** Whether a survey has found that no structure can shade the point, which saves the rays. */
  private isKnownToBeOpen(): boolean {
    const { point } = this.probe
    const tile = this.detail?.map.findAt(point) ?? this.outer.map.findAt(point)
    return tile?.isSurveyed === true && !tile.hasStructures && !tile.isChanged
  }

  /** Moves the coarse reading from the mean exposure of its large cells to that of the point itself. */
  private correctCoarse(): void {
    const { open } = this
    const { lying, exposure: mean } = this.coarse
    const { exposure } = this.fine
    writeTexel(this.outer.sweep.open, 0, open, 0)
    for (let k = 0; k < PATCH_STRIDE; k++) {
      if (exposure < mean) lying[k] *= exposure / mean
      else if (exposure > mean && open[k] > lying[k]) {
        lying[k] += ((open[k] - lying[k]) * (exposure - mean)) / (1 - mean)
      }
    }
  }

  /** Only the outer level sees a whole hillside, so puddles and heaps on the base come from it. */
  private addGathered(): void {
    const { lying, open } = this
    const gathered = this.coarse.lying
    this.correctCoarse()
    lying[WATER] = gathered[WATER]
    if (gathered[WATER] > 0) lying[0] = Math.max(lying[0], gathered[0])
    for (let k = SNOW; k <= ICE; k++) {
      if (gathered[k] > GATHERED * open[k]) lying[k] = Math.max(lying[k], gathered[k])
    }
  }
}
