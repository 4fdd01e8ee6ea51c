/** Whether a value equals `data`, which is plain JSON data. It allocates nothing. */
export function sameData(value: unknown, data: unknown): boolean {
  if (typeof data !== 'object' || data === null) return value === data
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(data)) {
    if (!Array.isArray(value) || value.length !== data.length) return false
    for (let i = 0; i < data.length; i++) if (!sameData(value[i], data[i])) return false
    return true
  }
  const given = value as Record<string, unknown>
  const known = data as Record<string, unknown>
  let unmatched = 0
  for (const key in given) if (given[key] !== undefined) unmatched++
  for (const key in known) {
    if (!sameData(given[key], known[key])) return false
    unmatched--
  }
  return unmatched === 0 && !Array.isArray(value)
}
