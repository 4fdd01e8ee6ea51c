// Red is brightness, green is 1 on leaves and 0 on bark, and blue is where snow can lie.
import type { TextureSource } from 'pixi.js'
import type { Tree } from '../../world'
import { between, createRandom, type Random } from '../../world/random'
import { type Brush, blob, block, createBrush, shape, textureOfCanvas } from './canvas'

/** The atlas's squares, from the left. */
export const TREE_KINDS: readonly Tree['kind'][] = ['oak', 'beech', 'pine', 'bush']

const SIDE = 512
const MIDDLE = SIDE / 2
const BARK = 'rgb(150 0 0)'

const leaf = (brightness: number, snow: number): string =>
  `rgb(${255 * brightness} 255 ${255 * Math.max(snow, 0)})`

/** A rounded mass of leaves, bright on top and dark beneath. */
function clump(
  brush: Brush,
  random: Random,
  x: number,
  y: number,
  radius: number,
  tone: number,
): void {
  blob(brush, leaf(tone * 0.5, 0), x, y + 2, radius * 0.8, radius * 0.62)
  for (let i = 0; i < radius * 4; i++) {
    const angle = random() * 2 * Math.PI
    const out = Math.sqrt(random())
    const up = out * Math.sin(angle)
    const fill = leaf(tone * (0.74 + 0.3 * up + 0.12 * random()), up + 0.35)
    const size = between(random, 2.2, 4.6)
    // Sheared squares paint several times faster than ellipses, and read as leaves.
    const [left, top] = [x + out * Math.cos(angle) * radius, y - up * radius * 0.76]
    brush.save()
    brush.transform(1, between(random, -0.9, 0.9), between(random, -0.6, 0.6), 1, left, top)
    block(brush, fill, -size, -size * 0.5, 2 * size, size)
    brush.restore()
  }
}

/** A crown `across` and `up` texels in radius, round a point `y` from the top. */
function broadleaf(brush: Brush, random: Random, across: number, up: number, y: number): void {
  const clumps = Array.from({ length: 74 }, (_, i) => {
    // From the rim inwards, so that the nearest leaves are painted last.
    const out = Math.sqrt(1 - i / 74) * between(random, 0.8, 1)
    const angle = i * 2.4
    const rise = Math.sin(angle) * out
    const x = MIDDLE + Math.cos(angle) * out * across * (1 - 0.18 * rise)
    return { x, y: y - rise * up * (rise < 0 ? 0.8 : 1), tone: 0.74 + 0.2 * rise + 0.14 * random() }
  })
  const fork = Math.min(SIDE - 20, y + up * 0.9)
  shape(brush, BARK, `M234 ${SIDE}Q246 490 245 ${y}H265Q266 490 280 ${SIDE}Z`)
  brush.globalCompositeOperation = 'source-atop'
  for (let furrow = 0; furrow < 90; furrow++) {
    const x = between(random, 238, 276)
    blob(
      brush,
      `rgb(${215 - (x - 238) * 3 - 60 * random()} 0 0)`,
      x,
      between(random, y, SIDE),
      1.6,
      16,
    )
  }
  brush.globalCompositeOperation = 'source-over'
  for (const end of clumps.slice(0, 22)) {
    shape(
      brush,
      BARK,
      `M249 ${fork}Q256 ${end.y + 40} ${end.x} ${end.y}Q262 ${end.y + 50} 263 ${fork}Z`,
    )
  }
  for (const each of clumps)
    clump(brush, random, each.x, each.y, between(random, 26, 44), each.tone)
}

function pine(brush: Brush, random: Random): void {
  shape(brush, BARK, `M247 ${SIDE}L255 20H257L265 ${SIDE}Z`)
  for (let y = 440; y > 6; y -= 15) {
    const reach = (y / 440) * 128 + 5
    for (let bough = 0; bough < 9; bough++) {
      const tip = reach * between(random, -1, 1)
      const tone = between(random, 0.62, 0.95)
      for (let along = 0; along <= 1; along += 5 / reach) {
        const [x, droop] = [MIDDLE + tip * along, y + along * (reach * 0.3 + 6)]
        blob(brush, leaf(tone * 0.5, 0), x, droop + 7, 4, 10 * (1.2 - along))
        blob(brush, leaf(tone * (0.6 + 0.4 * along), along * random() * 1.3), x, droop, 6, 3.5)
      }
    }
  }
}

/** The atlas of trees. */
export function paintTrees(): TextureSource {
  const brush = createBrush(SIDE * TREE_KINDS.length, SIDE)
  const random = createRandom(21)
  const painters: Record<Tree['kind'], () => void> = {
    oak: () => broadleaf(brush, random, 200, 185, 232),
    beech: () => broadleaf(brush, random, 138, 205, 246),
    pine: () => pine(brush, random),
    bush: () => broadleaf(brush, random, 190, 230, 340),
  }
  for (const kind of TREE_KINDS) {
    painters[kind]()
    brush.translate(SIDE, 0)
  }
  return textureOfCanvas(brush)
}
