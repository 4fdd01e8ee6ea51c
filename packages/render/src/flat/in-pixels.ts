import {
  type Effect,
  type Layer,
  type Look,
  MizzleError,
  type Range,
  type Shape,
  schema as s,
  saveEffect,
  type Vec3,
} from 'mizzle'

const UP: Vec3 = [0, 1, 0]
/** Core's defaults, in metres. */
const DEFAULT_SIZE = 0.1
const DEFAULT_EDDY = 2
/** The keys of a shape or a volume that hold lengths. */
const LENGTHS = ['length', 'size', 'radius', 'innerRadius', 'height']
/** Shapes whose normal is up everywhere. */
const LEVEL_SHAPES = ['point', 'line', 'rectangle', 'disc', 'ring']

/** Scales lengths, and with a `sign` of −1 turns vectors half round the X axis. */
interface Change {
  readonly scale: number
  readonly sign: 1 | -1
}

function times(value: Range, factor: number): Range {
  if (typeof value === 'number') return value * factor + 0
  const [a, b] = [value[0] * factor + 0, value[1] * factor + 0]
  return a <= b ? [a, b] : [b, a]
}

function vector<T extends readonly Range[]>(parts: T, { scale, sign }: Change): T {
  return parts.map((part, i) => times(part, i % 3 === 0 ? scale : scale * sign)) as unknown as T
}

/** A copy with those of the given keys changed that it has. */
function edit<T extends object>(
  source: T,
  changes: { [K in keyof T]?: (value: NonNullable<T[K]>) => T[K] },
): T {
  const result = { ...source }
  for (const key of Object.keys(changes) as (keyof T)[]) {
    const value = source[key]
    if (value !== undefined && value !== null) result[key] = changes[key]?.(value) ?? value
  }
  return result
}

function resize<T extends object>(source: T, change: Change): T {
  const entries = Object.entries(source).map(([key, value]) => {
    if (value === undefined) return [key, value]
    if (key === 'positions' || key === 'center') return [key, vector(value as number[], change)]
    if (!LENGTHS.includes(key)) return [key, value]
    const scaled = (length: number): number => length * change.scale
    return [key, Array.isArray(value) ? value.map(scaled) : scaled(value)]
  })
  return Object.fromEntries(entries)
}

function convertShape(shape: Shape, change: Change, field: string): Shape {
  if (shape.type === 'custom') {
    throw new MizzleError(`${field}.type`, shape.type, 'a built-in shape, whose lengths are known')
  }
  if (change.sign < 0 && (shape.type === 'cone' || shape.type === 'hemisphere')) {
    return resize({ ...shape, upsideDown: !shape.upsideDown }, change)
  }
  return resize(shape, change)
}

/** A flat view has no scene depth, and no distance from the camera. */
function convertLook(look: Look, scale: number): Look {
  const entries = Object.entries(look)
    .filter(([key]) => key !== 'softness' && key !== 'distanceFade')
    .map(([key, value]) => {
      const isLength = typeof value === 'number' && (key === 'groundFade' || key === 'sway')
      return [key, isLength ? value * scale : value]
    })
  return Object.fromEntries(entries)
}

/** What a particle starts with, which is in the frame that it is born in. */
function convertStart(layer: Layer, frame: Change, field: string): Layer {
  const { speed, direction, target, shape = { type: 'point' } } = layer
  const isAimedUp =
    direction === undefined || (direction === 'normal' && LEVEL_SHAPES.includes(shape.type))
  const aimed = speed !== undefined && !target && isAimedUp ? { ...layer, direction: UP } : layer
  return edit<Layer>(
    { ...aimed, size: layer.size ?? DEFAULT_SIZE },
    {
      shape: (given) => convertShape(given, frame, `${field}.shape`),
      offset: (offset) => vector(offset, frame),
      velocity: (velocity) => vector(velocity, frame),
      speed: (given) => times(given, frame.scale),
      direction: (aim) => (typeof aim === 'string' ? aim : vector(aim, { ...frame, scale: 1 })),
      target: (given) =>
        edit(given, {
          position: (position) => vector(position, frame),
          shape: (aim) => convertShape(aim, frame, `${field}.target.shape`),
        }),
      size: (size) => times(size, frame.scale),
      angle: (angle) => times(angle, -1),
      spin: (spin) => times(spin, -1),
    },
  )
}

/** The rest of a layer, which is in the world's frame. */
function convertLife(layer: Layer, scale: number): Layer {
  const world: Change = { scale, sign: -1 }
  const turned = (direction: Vec3 = UP): Vec3 => vector(direction, { scale: 1, sign: -1 })
  return edit(layer, {
    rateOverDistance: (rate) => rate / scale,
    rateByScreenArea: (given) => resize(given, world),
    gravity: (gravity) => vector(gravity, world),
    wind: (wind) => vector(wind, world),
    maxSpeed: (speed) => speed * scale,
    randomAcceleration: (given) => ({ ...given, strength: given.strength * scale }),
    turbulence: (given) => ({
      ...given,
      strength: given.strength * scale,
      scale: (given.scale ?? DEFAULT_EDDY) * scale,
    }),
    spiral: (given) => ({ ...resize(given, world), axis: turned(given.axis) }),
    collision: (given) => resize(given, world),
    cull: (given) =>
      edit(given, {
        distance: (distance) => distance * scale,
        plane: ({ center, normal }) => ({
          center: center && vector(center, world),
          normal: turned(normal),
        }),
        inside: (volume) => resize(volume, world),
        outside: (volume) => resize(volume, world),
      }),
    look: (look) => convertLook(look, scale),
  })
}

/**
 * A copy of an effect in metres with Y up, such as a preset, for a world in pixels with Y down.
 * It looks the same from the side. Make it once, and give it to any number of emitters.
 */
export function inPixels(effect: Effect, pixelsPerMetre: number): Effect {
  const scale = s.parse(s.number({ min: 0.01, max: 1000 }), pixelsPerMetre, 'pixelsPerMetre')
  // It checks all that can be checked without a world.
  saveEffect(effect)
  const { layers = {}, duration, loop, ...main } = effect
  const subEmitters = [main, ...Object.values(layers)].flatMap((layer) => layer.subEmitters ?? [])

  function convert(layer: Layer, name: string, field: string): Layer {
    // At a contact, up is the surface's normal, which has turned over along with the world.
    const startsOnSurface = subEmitters.some((sub) => sub.on === 'contact' && sub.layer === name)
    return convertLife(convertStart(layer, { scale, sign: startsOnSurface ? 1 : -1 }, field), scale)
  }
  const named = Object.entries(layers).map(([name, layer]) => [
    name,
    convert(layer, name, `effect.layers.${name}`),
  ])
  const hasMain = named.length === 0 || Object.keys(main).length > 0
  return {
    ...effect,
    ...(hasMain && convert(main, 'main', 'effect')),
    ...(named.length > 0 && { layers: Object.fromEntries(named) }),
  }
}
