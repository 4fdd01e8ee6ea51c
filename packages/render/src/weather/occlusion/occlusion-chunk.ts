import { LARGEST_TEXTURE } from '../../draw/data-texture'
import { CASCADE_REACH, CASCADE_SIDE } from './cascade'
import { TEXELS } from './occlusion-map'

/** Reads an `OcclusionMap`, in either stage. */
export const occlusionChunk = /* glsl */ `
// For each cascade: the slant, texels a metre (0 if there is no map) and its slot in the texture;
// then the offset from a place's texels to the torus, and the viewer's place in texels.
uniform vec4 weatherCascades[${2 * TEXELS.length}];
uniform highp sampler2D weatherOcclusionMap;

// The finest cascade that holds a place, as an index into weatherCascades, or -1.
int weatherCascadeAt(vec3 place) {
  for (int i = 0; i < ${2 * TEXELS.length}; i += 2) {
    vec4 cascade = weatherCascades[i];
    vec2 away = abs((place.xz - cascade.xy * place.y) * cascade.z - weatherCascades[i + 1].zw);
    if (cascade.z > 0.0 && max(away.x, away.y) < ${CASCADE_REACH - 2}.0) return i;
  }
  return -1;
}

vec2 weatherTexelOf(int cascade, vec3 place) {
  vec4 facts = weatherCascades[cascade];
  return (place.xz - facts.xy * place.y) * facts.z + weatherCascades[cascade + 1].xy;
}

float weatherOccluderAt(int cascade, ivec2 texel) {
  texel &= ${CASCADE_SIDE - 1};
  int at = (int(weatherCascades[cascade].w) * ${CASCADE_SIDE} + texel.y) * ${CASCADE_SIDE} + texel.x;
  return texelFetch(weatherOcclusionMap, ivec2(at & ${LARGEST_TEXTURE - 1}, at >> ${Math.log2(LARGEST_TEXTURE)}), 0).r;
}

// The y at which the line of fall through a place first meets a fixed collider.
float weatherOccluder(vec3 place) {
  int cascade = weatherCascadeAt(place);
  if (cascade < 0) return -1e9;
  return weatherOccluderAt(cascade, ivec2(floor(weatherTexelOf(cascade, place) + 0.5)));
}

// How much of the fall reaches a surface with this unit normal, from 0 to 1. As in a shadow map, it
// filters four depth tests, with a normal offset and a slope-scaled bias against self-shadowing.
float weatherOcclusion(vec3 place, vec3 normal) {
  int cascade = weatherCascadeAt(place);
  if (cascade < 0) return 1.0;
  vec4 facts = weatherCascades[cascade];
  float texel = 1.0 / facts.z;
  place.xz += normal.xz * texel * (0.4 + 0.9 * (1.0 - abs(normal.y)));
  vec2 texels = weatherTexelOf(cascade, place);
  ivec2 first = ivec2(floor(texels));
  vec2 part = fract(texels);
  vec4 occluders = vec4(
    weatherOccluderAt(cascade, first), weatherOccluderAt(cascade, first + ivec2(1, 0)),
    weatherOccluderAt(cascade, first + ivec2(0, 1)), weatherOccluderAt(cascade, first + 1));
  vec2 slope = -normal.xz / max(normal.y + dot(normal.xz, facts.xy), 0.35);
  vec4 rise = slope.x * (vec4(0, 1, 0, 1) - part.x) + slope.y * (vec4(0, 0, 1, 1) - part.y);
  vec4 open = step(occluders, place.y + 0.02 + texel * (0.9 + max(rise, 0.0)));
  vec2 rows = mix(open.xz, open.yw, part.x);
  // The filter would leave a dry band round the foot of every wall, as wide as a texel.
  return smoothstep(0.0, facts.z > 5.0 ? 0.75 : 0.4, mix(rows.x, rows.y, part.y));
}

// How much of the sky is seen along a ray, from 0 to 1. It marches through the map as through a
// heightfield, so an overhang counts as solid. "spread" widens the ray into a cone.
float weatherSkyAlong(vec3 place, vec3 ray, float spread) {
  float open = 1.0;
  float metres = 0.45;
  for (int i = 0; i < 12 && open > 0.0; i++, metres *= 1.5) {
    vec3 point = place + ray * metres;
    float clearance = (point.y - weatherOccluder(point)) / (metres * (0.12 + 0.6 * spread));
    open = min(open, clamp(0.7 + clearance, 0.0, 1.0));
  }
  return open;
}
`
