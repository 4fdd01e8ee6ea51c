import { weatherChunk } from 'mizzle/pixi'

/** Mizzle's fog, ground state and ripples, and the forms in which the scene takes them. */
export const weather = /* glsl */ `${weatherChunk}
// Wetness 0-1, standing water in metres and snow cover 0-1, from one of Mizzle's samples.
vec3 stateOf(vec4 sampled, vec3 normal) {
  return vec3(sampled.xy, weatherSnowCover(sampled.z, normal));
}

// The slope of standing water, flat under cover and where rings would be smaller than pixels.
vec2 ripplesAt(vec2 place, float metres) {
#if DETAIL == 0
  return weatherRippleLayer(place, 0.0) * clamp(2.0 - metres / 5.0, 0.0, 1.0);
#else
  return weatherRipples(place) * weatherExposure(place) * clamp(2.0 - metres / 10.0, 0.0, 1.0);
#endif
}
`
