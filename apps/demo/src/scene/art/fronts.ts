// Each picture is painted twice: as it looks by day, and as the light that it gives when lit.
import { createRandom } from '../../world/random'
import { type Brush, blob, block, letter, shape, wash } from './canvas'

/** A picture in the atlas. Its size is in texels. */
export interface Picture {
  width: number
  height: number
  paint(brush: Brush, lit: boolean): void
}

const woodwork = (lit: boolean, colour = '#ece6d8'): string => (lit ? '#2a1c10' : colour)

function glazing(brush: Brush, lit: boolean, width: number, height: number): void {
  const day = wash(brush, height, '#6d8598', '#34444f', '#222a30')
  block(
    brush,
    lit ? wash(brush, height, '#fff0d8', '#f0c490', '#b87c48') : day,
    0,
    0,
    width,
    height,
  )
}

/** A frame with glazing bars. */
function bars(
  brush: Brush,
  fill: string,
  width: number,
  height: number,
  across: number,
  up: number,
): void {
  for (let i = 0; i <= across; i++) {
    const thick = i % across ? 4 : 16
    block(brush, fill, (width * i) / across - thick / 2, 0, thick, height)
  }
  for (let j = 0; j <= up; j++) {
    const thick = j % up ? 4 : 16
    block(brush, fill, 0, (height * j) / up - thick / 2, width, thick)
  }
  block(brush, '#0005', 0, 0, width, 4)
}

/** A sash window, with something seen in the room. */
export function sash(furnish: (brush: Brush, lit: boolean) => void): Picture {
  return {
    width: 96,
    height: 136,
    paint(brush, lit) {
      glazing(brush, lit, 96, 136)
      furnish(brush, lit)
      bars(brush, woodwork(lit), 96, 136, 2, 3)
    },
  }
}

/** A shop's window, with its goods. */
export function display(stock: (brush: Brush, random: () => number) => void): Picture {
  return {
    width: 320,
    height: 160,
    paint(brush, lit) {
      glazing(brush, lit, 320, 160)
      brush.globalAlpha = lit ? 1 : 0.6
      stock(brush, createRandom(2))
      brush.globalAlpha = 1
      for (const x of [55, 160, 265]) blob(brush, lit ? '#fff' : '#aaa', x, 24, 10, 7)
      bars(brush, woodwork(lit), 320, 160, 3, 1)
      block(brush, woodwork(lit), 0, 38, 320, 4)
    },
  }
}

/** Two shelves, with `item` painted every `pitch` texels along each. */
export function shelves(brush: Brush, pitch: number, item: (x: number, y: number) => void): void {
  for (const y of [92, 140]) {
    for (let x = 18; x < 305; x += pitch) item(x, y)
    block(brush, '#4a2c16', 0, y, 320, 6)
  }
}

/** A panelled door under a fanlight. */
export function door(colour: string, isGlazed = false): Picture {
  return {
    width: 80,
    height: 168,
    paint(brush, lit) {
      glazing(brush, lit, 80, 168)
      if (!isGlazed) block(brush, lit ? '#000' : colour, 0, 32, 80, 136)
      block(brush, lit ? '#000' : colour, 0, 112, 80, 56)
      for (const x of [16, 44]) {
        if (!isGlazed) block(brush, '#0004', x, 44, 20, 56)
        block(brush, '#0004', x, 120, 20, 36)
      }
      blob(brush, lit ? '#000' : '#e0b85a', 64, 108, 3)
      for (const x of [0, 73]) block(brush, woodwork(lit), x, 0, 7, 168)
      for (const y of [0, 28]) block(brush, woodwork(lit), 0, y, 80, 7)
    },
  }
}

/** Lettering for a fascia, on nothing. */
export function sign(text: string, colour = '#f2dca0'): Picture {
  return {
    width: 392,
    height: 56,
    paint: (brush) =>
      letter(brush, colour, 'bold 42px Georgia, "DejaVu Serif", serif', text, 196, 30),
  }
}

/** A pointed window of stained glass. */
export const lancet: Picture = {
  width: 80,
  height: 192,
  paint(brush, lit) {
    const random = createRandom(4)
    const stains = ['#ffd080', '#ffb060', '#e86848', '#ffe8b0', '#70a8d0', '#ffc870']
    shape(brush, lit ? '#000' : '#cfc2a8', 'M0 192V62Q2 20 40 0Q78 20 80 62V192Z')
    brush.clip(new Path2D('M9 184V64Q11 28 40 11Q69 28 71 64V184Z'))
    block(brush, '#14161a', 0, 0, 80, 192)
    brush.globalAlpha = lit ? 1 : 0.25
    for (let y = 0; y < 192; y += 16) {
      for (const x of [9, 24, 43, 58]) block(brush, stains[Math.floor(random() * 6)], x, y, 13, 14)
    }
  },
}

/** The side of a telephone box. */
export const phoneBox: Picture = {
  width: 64,
  height: 168,
  paint(brush, lit) {
    glazing(brush, lit, 64, 168)
    bars(brush, woodwork(lit, '#c22a22'), 64, 168, 3, 8)
    block(brush, '#f4efe0', 6, 3, 52, 11)
  },
}

/** A board with an umbrella on it. */
export const umbrella: Picture = {
  width: 96,
  height: 112,
  paint(brush) {
    shape(brush, '#d9b968', 'M0 4H96V92L48 112L0 92Z')
    shape(brush, '#1f3f4a', 'M5 9H91V88L48 106L5 88Z')
    shape(brush, '#f2dca0', 'M16 52Q20 22 48 21Q76 22 80 52Q69 43 59 52Q48 43 37 52Q27 43 16 52Z')
    shape(brush, '#f2dca0', 'M46 46H50V82Q49 92 37 89V85Q46 87 46 81Z')
  },
}

/** The octagon. */
export const stop: Picture = {
  width: 128,
  height: 128,
  paint(brush) {
    shape(brush, '#f4f2ec', 'M38 1H90L127 38V90L90 127H38L1 90V38Z')
    shape(brush, '#c8201c', 'M41 8H87L120 41V87L87 120H41L8 87V41Z')
    letter(brush, '#f4f2ec', 'bold 38px Arial, sans-serif', 'STOP', 64, 66)
  },
}
