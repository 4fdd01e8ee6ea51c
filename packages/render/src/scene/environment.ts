import { type ColourLike, type PointLike, schema as s, type Vec3 } from 'mizzle'

type Triple = [number, number, number]

/** A point or spot light. Its fields may be changed at any time. */
export interface Light {
  /** In the world, in metres. */
  position: Triple
  /** Linear red, green and blue. */
  colour: Triple
  /** At d metres it gives `intensity / (1 + d²)`, where 1 shows a surface's own colour. */
  intensity: number
  /** Metres at which it has faded to nothing. */
  range: number
  /** Where a spot light points. */
  direction: Triple
  /** Degrees from that direction to the edge of the beam; 180 is a point light. */
  angle: number
  /** The share of `angle` over which the edge softens. */
  penumbra: number
}

/** Light and air. It is read at each render, so its fields may be changed at any time. */
export interface Environment {
  /** Linear light from the sky; 1 shows a surface's own colour. */
  ambient: Triple
  /** Linear light from below. */
  groundAmbient: Triple
  /** Towards the sun, of any length. */
  sunDirection: Triple
  /** Linear light on a surface that faces the sun. */
  sunColour: Triple
  /** sRGB, as it appears on the screen. */
  fogColour: Triple
  /** Metres at which 5% of contrast is left. `Infinity` is clear air. */
  visibility: number
  /** Seconds for which the shutter is open, which sets the length of streaks. */
  exposure: number
  /** Any number; each camera uses the eight that reach nearest to it. */
  lights: Light[]
}

type Options<T> = { readonly [K in keyof T]?: T[K] extends Triple ? Vec3 : T[K] }
type ColourKey = 'colour' | 'ambient' | 'groundAmbient' | 'sunColour' | 'fogColour'
/** The same with colours and points in any form. Any colour but a list is sRGB, and is converted. */
type InAnyForm<T> = {
  readonly [K in keyof T]: K extends ColourKey
    ? ColourLike
    : K extends 'lights'
      ? readonly InAnyForm<LightOptions>[]
      : Vec3 extends T[K]
        ? PointLike
        : T[K]
}
/** What `createLight` takes: any of a light's fields. */
export interface LightOptions extends Options<Light> {}
/** What `createEnvironment` takes: any of an environment's fields. */
export interface EnvironmentOptions extends Options<Omit<Environment, 'lights'>> {
  readonly lights?: readonly LightOptions[]
}

const MAX_LIGHTS = 4096
const rgb = s.rgb('linear')

const lightSchema = s.object({
  position: s.optional(s.vec3(), [0, 0, 0]),
  colour: s.optional(rgb, [1, 1, 1]),
  intensity: s.optional(s.number({ min: 0 }), 10),
  range: s.optional(s.number({ min: 0.001, unit: 'm' }), 50),
  direction: s.optional(s.direction(), [0, -1, 0]),
  angle: s.optional(s.number({ min: 0, max: 180, unit: 'degrees' }), 180),
  penumbra: s.optional(s.number({ min: 0, max: 1 }), 0.5),
})

const environmentSchema = s.object({
  ambient: s.optional(rgb, [0.5, 0.5, 0.5]),
  groundAmbient: s.optional(rgb),
  sunDirection: s.optional(s.direction(), [0.4, 0.8, 0.45]),
  sunColour: s.optional(rgb, [0.7, 0.7, 0.7]),
  fogColour: s.optional(s.rgb('srgb'), [0.7, 0.73, 0.77]),
  visibility: s.optional(s.number({ min: 0.01, unit: 'm' })),
  exposure: s.optional(s.number({ min: 0, max: 10, unit: 's' }), 1 / 60),
  lights: s.optional(s.list(lightSchema, { max: MAX_LIGHTS }), []),
})

/** A light, to push onto `environment.lights`. By default it is a white point light. */
export function createLight(options: InAnyForm<LightOptions> = {}): Light {
  // Parsing makes fresh arrays, so they are the caller's to write to.
  return s.parse(lightSchema, options, 'light') as Light
}

/** An environment. By default it is clear daylight, with an exposure of 1/60 s. */
export function createEnvironment(options: InAnyForm<EnvironmentOptions> = {}): Environment {
  const given = options?.visibility === Infinity ? { ...options, visibility: undefined } : options
  const parsed = s.parse(environmentSchema, given, 'environment')
  return {
    ...parsed,
    groundAmbient: [...(parsed.groundAmbient ?? parsed.ambient)],
    visibility: parsed.visibility ?? Infinity,
  } as Environment
}
