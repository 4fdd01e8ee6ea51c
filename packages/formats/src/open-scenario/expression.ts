const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|\$?[A-Za-z_]\w*|\S/g
/** Bounds the depth of the recursion too. */
const LONGEST_EXPRESSION = 256

const FUNCTIONS = new Map<string, (...values: number[]) => number>(
  (
    [
      ...['round', 'floor', 'ceil', 'sqrt', 'pow', 'abs', 'sign', 'min', 'max'],
      ...['sin', 'cos', 'tan', 'asin', 'acos', 'atan'],
    ] as const
  ).map((name) => [name, Math[name]]),
)

/** The value of the arithmetic between `${` and `}`, or NaN if it is not well formed. */
export function evaluate(source: string, parameter: (name: string) => number): number {
  if (source.length > LONGEST_EXPRESSION) return Number.NaN
  const tokens = source.match(TOKEN) ?? []
  let next = 0

  function take(token: string): boolean {
    if (tokens[next] !== token) return false
    next++
    return true
  }

  function call(apply: (...values: number[]) => number): number {
    const values = [sum()]
    while (take(',')) values.push(sum())
    return take(')') && values.length === apply.length ? apply(...values) : Number.NaN
  }

  function factor(): number {
    if (take('-')) return -factor()
    if (take('(')) return call((value) => value)
    const token = tokens[next++] ?? 'NaN'
    if (token.startsWith('$')) return parameter(token.slice(1))
    const apply = FUNCTIONS.get(token)
    if (apply) return take('(') ? call(apply) : Number.NaN
    return token === 'pi' ? Math.PI : Number(token)
  }

  function product(): number {
    let value = factor()
    for (;;) {
      if (take('*')) value *= factor()
      else if (take('/')) value /= factor()
      else if (take('%')) value %= factor()
      else return value
    }
  }

  function sum(): number {
    let value = product()
    for (;;) {
      if (take('+')) value += product()
      else if (take('-')) value -= product()
      else return value
    }
  }

  const value = sum()
  return next === tokens.length ? value : Number.NaN
}
