import { weatherChunk } from 'mizzle/pixi'

/** Mizzle's fog, ground state, tracks and ripples. */
export const weather = /* glsl */ `${weatherChunk}
// Wetness 0-1, standing water in metres and snow cover 0-1, from one of Mizzle's samples.
// Rough slates hold snow on a steeper pitch than the bare ground that Mizzle's law is for.
vec3 stateOf(vec4 sampled, vec3 normal) {
  return vec3(sampled.xy, weatherSnowCover(sampled.z, normal * 1.24));
}
`
