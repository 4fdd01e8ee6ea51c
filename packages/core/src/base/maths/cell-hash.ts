/** Spreads the cells of an endless grid over 30 bits; mask the result to a power of two. */
export function hashCell(x: number, y: number, z: number): number {
  const sum = Math.imul(x, 0x8da6b343) + Math.imul(y, 0xd8163841) + Math.imul(z, 0xcb1ab31f)
  return (sum ^ (sum >>> 15)) & 0x3fffffff
}
