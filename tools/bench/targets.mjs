import { figure, nanosEach } from './figures.mjs'

const MILLION = 1_000_000

const atLeast = (goal, unit = '×') => ({ goal: `≥ ${goal}${unit}`, unit, met: (n) => n >= goal })
const atMost = (goal, unit = '×') => ({ goal: `≤ ${goal}${unit}`, unit, met: (n) => n <= goal })

/** The targets that these results can judge, as rows of name, figure, goal and verdict. */
export function judge(results) {
  const find = (scenario, engine, more = {}) =>
    results.find((result) =>
      Object.entries({ scenario, engine, ...more }).every(([key, value]) => result[key] === value),
    ) ?? {}
  const cost = (...where) => nanosEach(find(...where))
  const lead = (scenario, more) =>
    Math.min(cost(scenario, 'quarks', more), cost(scenario, 'babylon', more)) /
    cost(scenario, 'simd', more)
  const plain = (engine, count = MILLION) => cost('plain', engine, { count })
  const colliding = (colliders) => cost('colliders', 'simd', { colliders })
  const storm = (variant) => cost('storm', 'simd', { variant })
  const loading = (variant) =>
    find('town-load', 'simd', { variant }).median / find('town-load', 'bvh').median
  const townStorm = (variant, count) => find('town-storm', 'simd', { variant, count }).median
  const hitch = ({ median, usual }) => median / usual
  const kilobytes = (variant) => find('bundle', 'simd', { variant }).gzipped / 1000

  const targets = [
    ...[100_000, MILLION].flatMap((count) => [
      [
        `Plain, ${figure(count)}: speed over the faster peer`,
        lead('plain', { count }),
        atLeast(100),
      ],
      [
        `Plain, ${figure(count)}: cost of entities: true over hand-written bitECS`,
        plain('entities', count) / plain('bitecs', count),
        atMost(1.5),
      ],
    ]),
    ['Plain, 1,000,000: cost over the floor', plain('simd') / plain('floor'), atMost(2)],
    [
      'Plain, 1,000,000: memory a particle',
      find('plain', 'simd', { count: MILLION }).bytesEach,
      atMost(64, ' B'),
    ],
    ['Rich: speed over the faster peer', lead('rich'), atLeast(30)],
    ['1,000 emitters: speed over the faster peer', lead('emitters'), atLeast(10)],
    ['One-shots: speed over the faster peer', lead('one-shots'), atLeast(10)],
    ['Storm, 1,000,000: cost over plain', storm('Storm') / storm('Plain'), atMost(5)],
    ...['One mesh', 'One mesh, with weather', 'Instances, with weather'].map((variant) => [
      `Town, ${variant.toLowerCase()}: loading over three-mesh-bvh`,
      loading(variant),
      atMost(2),
    ]),
    ...[100_000, MILLION].flatMap((count) => [
      ...['One mesh', 'Instances'].map((variant) => [
        `Town, ${variant.toLowerCase()}, ${figure(count)}: cost of a storm over that on terrain`,
        townStorm(variant, count) / townStorm('Terrain', count),
        atMost(2),
      ]),
      [
        `Town, ${figure(count)}: longest frame after a new tile over the usual`,
        hitch(find('town-stream', 'simd', { count })),
        atMost(3),
      ],
    ]),
    ['1,000 colliders: cost over 10', colliding(1000) / colliding(10), atMost(3)],
    ['Collections in 10,000 frames of rain', find('garbage', 'simd').collections, atMost(0, '')],
    [
      'Main thread: speed over ParticleContainer',
      cost('main-thread', 'pixi') / cost('main-thread', 'simd'),
      atLeast(5),
    ],
    ...['rain', 'blizzard'].map((preset) => [
      `Demo in ${preset}: frames a second`,
      1000 / find('demo', 'simd', { preset }).median,
      atLeast(15, ''),
    ]),
    ['Bundle: core', kilobytes("the README's core example"), atMost(25, ' kB')],
    ['Bundle: core, weather and Pixi', kilobytes('core, weather and Pixi'), atMost(60, ' kB')],
  ]
  return targets
    .filter(([, value]) => Number.isFinite(value))
    .map(([name, value, { goal, unit, met }]) => [
      name,
      `${figure(value)}${unit}`,
      goal,
      met(value) ? 'met' : 'MISSED',
    ])
}
