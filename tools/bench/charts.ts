import { figure, labelOf, softwareMark } from './figures.ts'
import { scenarios } from './scenarios.ts'
import type { EngineName, Result } from './types.ts'

/** A result that has a time and a particle count to plot. */
type Plotted = Result & { median: number; count: number }

const WIDTH = 760
const INK = '#1f2933'
const FAINT = '#616e7c'
const COLOURS: Partial<Record<EngineName, string>> = {
  simd: '#0b6bcb',
  scalar: '#5aa9e6',
  entities: '#3f8f8b',
  bitecs: '#8d79b8',
  quarks: '#d9822b',
  babylon: '#bb464b',
  pixi: '#c2478f',
  floor: '#7b8794',
}
/** Scenarios drawn as lines against the particle count. The other timed ones are bars. */
const AGAINST_COUNT = ['scaling', 'frame-count']

const round = (value: number) => Math.round(10 * value) / 10
const text = (
  x: number,
  y: number,
  words: string,
  { anchor = 'start', fill = INK, size = 13 } = {},
) =>
  `<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}" fill="${fill}" font-size="${size}">${words}</text>`
const rule = (x1: number, y1: number, x2: number, y2: number) =>
  `<path d="M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}" stroke="#e4e7eb"/>`

function svg(height: number, title: string, subtitle: string, shapes: string[]) {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="system-ui, sans-serif" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    text(20, 30, title, { size: 16 }),
    text(20, 50, subtitle, { fill: FAINT }),
    ...shapes,
    '</svg>\n',
  ].join('\n')
}

/** Bars on a linear scale, in one group for each count. Each group has its own scale. */
function barChart(title: string, results: Plotted[]) {
  const [left, longest, pitch] = [220, 440, 24]
  const counts = [...new Set(results.map(({ count }) => count))]
  const shapes = []
  let y = 62
  for (const count of counts) {
    const group = results.filter((result) => result.count === count)
    const slowest = Math.max(...group.map(({ median }) => median))
    shapes.push(text(left, y + 20, `${figure(count)} particles`, { fill: FAINT }))
    y += pitch + 6
    for (const result of group) {
      const length = round(Math.max(1, (longest * result.median) / slowest))
      shapes.push(
        text(left - 10, y + 13, labelOf(result), { anchor: 'end' }),
        `<rect x="${left}" y="${y}" width="${length}" height="17" fill="${COLOURS[result.engine]}"/>`,
        text(left + length + 8, y + 13, `${figure(result.median)} ms`),
      )
      y += pitch
    }
  }
  return svg(y + 14, title, 'Median time a frame. Shorter is better.', shapes)
}

/** A logarithmic axis over whole decades, from pixel `from` to pixel `to`. */
function logAxis(values: number[], from: number, to: number) {
  const low = Math.floor(Math.log10(Math.min(...values)))
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))))
  return {
    at: (value: number) => round(from + ((to - from) * (Math.log10(value) - low)) / (high - low)),
    ticks: Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i)),
  }
}

function lineChart(title: string, results: Plotted[]) {
  const [left, right, top, bottom] = [80, 560, 76, 340]
  const x = logAxis(
    results.map(({ count }) => count),
    left,
    right,
  )
  const y = logAxis(
    results.map(({ median }) => median),
    bottom,
    top,
  )
  const grid = [
    ...x.ticks.flatMap((tick) => [
      rule(x.at(tick), top, x.at(tick), bottom),
      text(x.at(tick), bottom + 20, figure(tick), { anchor: 'middle', fill: FAINT }),
    ]),
    ...y.ticks.flatMap((tick) => [
      rule(left, y.at(tick), right, y.at(tick)),
      text(left - 8, y.at(tick) + 4, `${figure(tick)} ms`, { anchor: 'end', fill: FAINT }),
    ]),
  ]
  const lines = [...new Set(results.map(({ engine }) => engine))].flatMap((engine, i) => {
    const own = results.filter((result) => result.engine === engine)
    const points = own.map(({ count, median }) => [x.at(count), y.at(median)])
    const colour = COLOURS[engine]
    const dot = ([cx, cy]: number[]) => `<circle cx="${cx}" cy="${cy}" r="4" fill="${colour}"/>`
    return [
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...[...points, [right + 24, top + 8 + 22 * i]].map(dot),
      text(right + 36, top + 12 + 22 * i, labelOf(own[0])),
    ]
  })
  const subtitle = 'Median time a frame against particles, both logarithmic. Lower is better.'
  return svg(bottom + 40, title, subtitle, [...grid, ...lines])
}

/** An SVG chart for each scenario that has times to compare, by the scenario's name. */
export function charts(results: Result[]): [name: string, svg: string][] {
  return Object.entries(scenarios).flatMap(([name, scenario]) => {
    const own = results.filter(
      (result): result is Plotted =>
        result.scenario === name && Boolean(result.median && result.count),
    )
    if (own.length < 2) return []
    const title = scenario.title + softwareMark(own[0].renderer)
    return [[name, AGAINST_COUNT.includes(name) ? lineChart(title, own) : barChart(title, own)]]
  })
}
