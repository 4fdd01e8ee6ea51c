/** The same number from 0 to 1 for the same lattice point. */
function hashLatticePoint(x: number, y: number): number {
  let bits = Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d)
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32
}

/** GLSL's smoothstep: 0 at `from` and 1 at `to`. Here `from` may be the greater. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = Math.min(Math.max((value - from) / (to - from), 0), 1)
  return t * t * (3 - 2 * t)
}

function valueNoise(x: number, y: number): number {
  const i = Math.floor(x)
  const j = Math.floor(y)
  const u = smoothstep(0, 1, x - i)
  const v = smoothstep(0, 1, y - j)
  const lower = hashLatticePoint(i, j) * (1 - u) + hashLatticePoint(i + 1, j) * u
  const upper = hashLatticePoint(i, j + 1) * (1 - u) + hashLatticePoint(i + 1, j + 1) * u
  return lower * (1 - v) + upper * v
}

/** Four octaves of noise, from 0 to 1, with features about 1 apart. */
export function fractalNoise(x: number, y: number): number {
  let sum = 0
  for (let scale = 1; scale <= 8; scale *= 2) {
    sum += valueNoise(x * scale + scale * 7.3, y * scale - scale * 3.1) / scale
  }
  return sum / 1.875
}
