import type { ParticleBatch } from 'mizzle'
import type { ShaderHook } from '../draw/draw'
import { speckChunk } from './glsl/speck-chunk'

const WATER: ShaderHook = {
  vertex: /* glsl */ `${speckChunk}
void hook(inout Particle p) {
  vec4 light = weatherSpeckLight(p.position, 1.0);
  p.light = light.rgb;
  // A drop wobbles as it falls, so no two shine alike.
  float shine = scatter(p.random).x;
  p.colour.a *= light.a * (0.55 + 1.2 * shine * shine);
  vec3 passing = p.velocity - mizzleMotion.xyz;
  // The faster it passes, the more thinly its light is spread.
  float thinning = inversesqrt(max(length(passing) / 9.0, 1.0));
  p.colour.a *= thinning;
  p.velocity = mizzleMotion.xyz + passing * weatherStretch(length(p.position)) * thinning;
}`,
}

const ICE: ShaderHook = {
  vertex: /* glsl */ `${speckChunk}
void hook(inout Particle p) {
  vec4 light = weatherSpeckLight(p.position, 0.0);
  p.light = light.rgb;
  vec3 dice = scatter(p.random);
  float thinning = inversesqrt(max(distance(p.velocity, mizzleMotion.xyz) / 10.0, 1.0));
  p.colour.a *= light.a * (0.55 + 0.45 * dice.x) * thinning;
  p.size *= (0.6 + 0.7 * dice.y * dice.y) * thinning;
}`,
}

/** A streak that tapers to both ends, so that a flake at rest is a soft disc. */
const ICE_STREAK: ShaderHook = {
  ...ICE,
  fragment: /* glsl */ `
vec4 hook(vec4 colour, vec2 uv) {
  float falloff = max(1.0 - dot(vCorner.xy, vCorner.xy), 0.0);
  return mix(vColour * falloff * falloff, colour, smallness());
}`,
}

/** The hook for a batch of precipitation. Water is what takes the environment's exposure. */
export function speckHook({ settings: { look } }: ParticleBatch): ShaderHook {
  if (look.type !== 'streak') return ICE
  return look.exposure === undefined ? WATER : ICE_STREAK
}
