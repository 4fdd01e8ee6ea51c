import type { Bridge, Point } from '../../world'
import { ABUTMENT_M } from '../../world/solids'
import { addWallLamp } from './facade'
import { Pattern, paint } from './paint'
import type { Kit, Site } from './site'

const STONE = paint(0xa8987e, { pattern: Pattern.stone })
const RING_STONES = [0xc2b398, 0xb0a186].map((hex) => paint(hex, { pattern: Pattern.plaster }))
const VAULT = paint(0x9c6f58, { pattern: Pattern.brick })
const ARCH_STEPS = 15
const RING_M = 0.8
const FOOTING_M = 3

/** One arch, centred on the origin, with the road running along Z. */
function addArch(
  { solid, fittings, cursor }: Kit,
  { span, width, clearance, height }: Bridge,
): void {
  const radius = span / 2
  const onArch = (step: number, z: number, out = 0): Point => {
    const angle = (Math.PI * step) / ARCH_STEPS
    const reach = radius + out
    return [-reach * Math.cos(angle), clearance - radius + reach * Math.sin(angle), z]
  }
  const face = width / 2
  for (let step = 0; step < ARCH_STEPS; step++) {
    for (const yaw of [0, 180]) {
      cursor.within([0, 0, 0], [0, yaw, 0], () => {
        const [a, b] = [onArch(step, face), onArch(step + 1, face)]
        solid.face([a, b, [b[0], height, face], [a[0], height, face]], STONE)
        solid.face([onArch(step, 0), onArch(step + 1, 0), b, a], VAULT)
        const ring = (z: number): Point[] => {
          const out = RING_M + (step % 2) * 0.2
          return [
            onArch(step, z, -0.04),
            onArch(step + 1, z, -0.04),
            onArch(step + 1, z, out),
            onArch(step, z, out),
          ]
        }
        const [back, front] = [ring(face - 0.6), ring(face + 0.08)]
        fittings.face(front, RING_STONES[step % 2])
        fittings.face([back[0], back[1], front[1], front[0]], RING_STONES[step % 2])
      })
    }
  }
}

/** The railway viaduct. */
export function buildViaduct(site: Site, bridge: Bridge): void {
  const { arches, span, pier, width, clearance, height, position } = bridge
  const pitch = span + pier
  const springing = clearance - span / 2
  site.build({ position, yaw: 90 }, (kit) => {
    const { solid, cursor } = kit
    for (let i = 0; i <= arches; i++) {
      const x = (i - arches / 2) * pitch
      const extra = i === 0 || i === arches ? ABUTMENT_M : 0
      const middle = x + (Math.sign(x) * extra) / 2
      const upper = height - springing
      solid.box(
        [middle, (springing - FOOTING_M) / 2, 0],
        [pier + extra, springing + FOOTING_M, width],
        STONE,
      )
      solid.box([middle, springing + upper / 2, 0], [pier + extra - 0.02, upper, width], STONE)
      kit.fittings.box([x, springing, 0], [pier + 0.4, 0.4, width + 0.9], RING_STONES[0])
      kit.fittings.box(
        [x, (height - FOOTING_M) / 2, 0],
        [1.3, height + FOOTING_M - 0.4, width + 0.7],
        STONE,
      )
      if (i === arches) break
      cursor.within([x + pitch / 2, 0, 0], [0, 0, 0], () => addArch(kit, bridge))
    }
    const length = arches * pitch + pier + 2 * ABUTMENT_M
    const lengths = 5
    for (let i = 0; i < lengths; i++) {
      const x = ((i + 0.5) / lengths - 0.5) * length
      const run = length / lengths
      solid.box([x, height - 0.1, 0], [run, 0.4, width + 0.9], RING_STONES[1])
      for (const side of [-1, 1]) {
        solid.box([x, height + 0.6, side * (width / 2 - 0.2)], [run, 1, 0.5], STONE)
        kit.trim.box([x, height + 0.2, side * 0.72], [run, 0.16, 0.08], paint(0x4a3a30))
      }
    }
    for (const side of [-1, 1]) {
      cursor.within([(side * span) / 2, 0, 0], [0, -side * 90, 0], () => {
        for (const x of [-3.8, 3.8]) addWallLamp(kit, x, 3.2)
      })
    }
  })
}
