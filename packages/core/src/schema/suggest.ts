/** A letter left out is a likelier slip than a wrong letter. */
const SWAP_COST = 1.2

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, i) => i)
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : SWAP_COST)))
    }
    above = row
  }
  return above[b.length]
}

/** Words for an error's `allowed`: lists the known names and suggests the nearest to `given`. */
export function oneOf(known: readonly string[], given: unknown): string {
  if (known.length === 0) return 'left out, as no name is known here'
  const list = `one of ${known.join(', ')}`
  if (typeof given !== 'string') return list
  const typed = given.slice(0, 64).toLowerCase()
  const distances = known.map((name) => editDistance(typed, name.toLowerCase()))
  return `${list}. Did you mean "${known[distances.indexOf(Math.min(...distances))]}"?`
}
