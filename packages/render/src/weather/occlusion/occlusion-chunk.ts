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

// The four round a point, row by row.
vec4 weatherOccludersAt(int cascade, vec2 texels) {
  ivec2 first = ivec2(floor(texels));
  return vec4(
    weatherOccluderAt(cascade, first), weatherOccluderAt(cascade, first + ivec2(1, 0)),
    weatherOccluderAt(cascade, first + ivec2(0, 1)), weatherOccluderAt(cascade, first + 1));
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
  // Noise hides the steps of the texels.
  vec3 wobble = weatherNoiseSlope(place.xz * 5.0);
  vec2 texels = weatherTexelOf(cascade, place) + wobble.yz * (0.02 * facts.z);
  vec2 part = fract(texels);
  vec4 occluders = weatherOccludersAt(cascade, texels);
  vec2 slope = -normal.xz / max(normal.y + dot(normal.xz, facts.xy), 0.35);
  vec4 rise = slope.x * (vec4(0, 1, 0, 1) - part.x) + slope.y * (vec4(0, 0, 1, 1) - part.y);
  float level = place.y + 0.12 + texel * (0.9 + 0.3 * length(slope));
  vec4 open = step(occluders, level + texel * max(rise, 0.0));
  vec2 rows = mix(open.xz, open.yw, part.x);
  // With coarse texels, an edge in its true place would leave a dry band round the foot of every wall.
  float edge = cascade == 0 ? 0.3 : 0.0;
  float share = smoothstep(edge, edge + 0.45, mix(rows.x, rows.y, part.y));
  if (share == 1.0) return 1.0;

  // The fall wanders, the more the farther it drops. So a wire, a twig or a lamp keeps nothing dry,
  // and a little powder blows in under an edge.
  vec2 highest = max(occluders.xy, occluders.zw);
  float reach = max(min(0.3 + 0.14 * (max(highest.x, highest.y) - place.y), 1.2) * facts.z, 1.0);
  vec2 way = vec2(cos(9.0 * wobble.x), sin(9.0 * wobble.x));
  float around = 0.0;
  for (int i = 0; i < 8; i++) {
    vec2 offset = way * reach * (0.44 + 0.08 * float(i));
    float occluder = weatherOccluderAt(cascade, ivec2(floor(texels + offset + 0.5)));
    around += 0.125 * step(occluder, level + texel * max(dot(slope, offset), 0.0));
    way = mat2(-0.7071, 0.7071, -0.7071, -0.7071) * way;
  }
  return max(share * share, 0.035 * around + 0.965 * smoothstep(0.55, 0.8, around));
}

// From 0 to 1: whether a point on the face of a kerb or a step lies under the snow before it.
float weatherBuried(vec3 place, vec3 normal, float depth) {
  int cascade = weatherCascadeAt(place);
  if (cascade < 0 || cascade > 2) return 0.0;
  vec3 outward = vec3(normal.x, 0.0, normal.z) * (2.0 / weatherCascades[cascade].z);
  // Under eaves the map does not hold the ground, so a wall would be buried only here and there.
  if (weatherOccluder(place - outward) > place.y + 0.6) return 0.0;
  vec3 before = place + outward;
  vec4 ground = weatherOccludersAt(cascade, weatherTexelOf(cascade, before));
  float isLevel = step(abs(ground.x - ground.w) + abs(ground.y - ground.z), 0.04);
  float height = place.y - ground.x;
  return isLevel * step(-0.03, height) * (1.0 - smoothstep(0.8 * depth, depth, height));
}

// How much of the sky is seen along a ray, from 0 to 1. It marches through the map as through a
// heightfield, so an overhang counts as solid. "spread" widens the ray into a cone.
float weatherSkyAlong(vec3 place, vec3 ray, float spread) {
  float open = 1.0;
  // Noise turns the steps of the march and of the texels into the wavering of a reflection.
  vec3 waver = weatherNoiseSlope(place.xz * 3.0);
  float metres = 0.5 + 0.25 * waver.x;
  ray.xz += 0.02 * waver.yz;
  vec3 aside = vec3(ray.z - ray.x, 0.0, -ray.x - ray.z) * 0.17;
  for (int i = 0; i < 11 && open > 0.0; i++, metres *= 1.5) {
    vec3 point = place + ray * metres;
    float height = weatherOccluder(point - aside);
    // A second look keeps a wire from standing as a wall.
    if (height > place.y) height = min(height, weatherOccluder(point + aside * (1.0 + 0.2 * metres)));
    open = min(open, clamp(0.7 + (point.y - height) / (metres * (0.2 + 0.6 * spread)), 0.0, 1.0));
  }
  return open;
}
`
