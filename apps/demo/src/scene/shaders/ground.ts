import { LIGHTS_LINE, ROAD_HALF_WIDTH, STOP_LINE } from '../../world/plan'
import type { Source } from './source'

const shared = /* glsl */ `
VARYING vec3 vPoint;
VARYING vec3 vNormal;
#if DETAIL == 0
VARYING vec3 vState;
VARYING vec3 vCarLights;
#endif
uniform sampler2D uNoise;

#ifdef ROAD
// Metres right of the centre line, along it and past the nearest junction; 1 in the village.
VARYING vec4 vRoad;
// Whether that junction has an arm on the left and on the right, lights, and a stop line.
flat VARYING vec4 vJunction;
#endif
`

const vertex = /* glsl */ `${shared}
in vec3 aPosition;
in vec3 aNormal;
#ifdef ROAD
in vec4 aRoad;
in vec4 aJunction;
#endif

void main() {
  vPoint = aPosition;
  vNormal = aNormal;
#if DETAIL == 0
  vState = stateOf(weatherGround(vPoint.xz), vNormal);
  vCarLights = carLights((uToCar * vec4(vPoint, 1.0)).xyz, vNormal);
#endif
  PASS_AIR(vPoint);
#ifdef ROAD
  vRoad = aRoad;
  vJunction = aJunction;
  // Slid towards the eye, to stay above the coarser terrain of the distance.
  gl_Position = uViewProjection * vec4(mix(vPoint, uEye, min(distance(vPoint, uEye) * 1e-4, 0.015)), 1.0);
#else
  gl_Position = uViewProjection * vec4(vPoint, 1.0);
#endif
}
`

const surface = /* glsl */ `${shared}
#if DETAIL == 0
  #define STATE vState
#else
  #define STATE stateOf(weatherGround(vPoint.xz), normalize(vNormal))
#endif

// Covers the albedo with snow and its tracks, and lights it.
vec3 lightGround(vec3 albedo, float snow, vec4 coarse, vec4 fine) {
  vec3 normal = normalize(vNormal);
  vec3 inCar = (uToCar * vec4(vPoint, 1.0)).xyz;
  float track = weatherTrack(vPoint.xz);
#if DETAIL == 0
  vec3 fromCar = vCarLights;
#else
  vec2 rut = vec2(weatherTrack(vPoint.xz + vec2(0.07, 0.0)), weatherTrack(vPoint.xz + vec2(0.0, 0.07))) - track;
  normal.xz += snow * (rut * 1.1 + (coarse.gb - 0.5) * 0.3 + (fine.rg - 0.5) * 0.14);
  normal = normalize(normal);
  vec3 fromCar = carLights(inCar, normal);
#endif
  albedo = mix(albedo, SNOW_COLOUR * (0.95 + 0.1 * fine.b) * mix(vec3(1.0), vec3(0.42, 0.45, 0.53), track), snow);
  vec4 lamps = lampsAt(vPoint.xz);
  vec2 shade = besideCar(inCar);
  float sun = max(dot(normal, uSun.xyz), 0.0) * sunlit(vPoint, vNormal) * shade.x;
  return albedo * ((ambient(normal) * lamps.a + lamps.rgb) * shade.y + uSunLight * sun + fromCar * (1.0 - 0.7 * snow));
}

float lyingSnow(float cover, vec4 coarse, vec4 fine) {
  return clamp(cover * 2.6 - coarse.g * 0.9 - fine.b * 0.7, 0.0, 1.0);
}
`

const terrainFragment = /* glsl */ `${surface}
uniform sampler2D uFields;

void main() {
  vec4 fine = texture(uNoise, vPoint.xz * 0.19);
#if DETAIL == 0
  vec4 coarse = vec4(0.5);
#else
  vec4 coarse = texture(uNoise, vPoint.xz * 0.023);
#endif
  vec4 field = texture(uFields, vPoint.xz / 900.0 + 0.37);
  vec3 state = STATE;
  vec3 albedo = field.rgb;
  float moor = smoothstep(45.0, 110.0, vPoint.y + (field.r - 0.4) * 150.0);
  albedo = mix(albedo, vec3(0.42, 0.38, 0.29), moor * 0.85);
  albedo = mix(albedo, vec3(0.42, 0.4, 0.38), smoothstep(0.8, 0.68, vNormal.y + (fine.r - 0.5) * 0.1));
  float hedge = field.a * (1.0 - moor) * smoothstep(30.0, 110.0, distance(vPoint, uEye));
  albedo = linear(mix(albedo, vec3(0.15, 0.23, 0.14), hedge));
  albedo *= (0.5 + 0.45 * fine.b + 0.55 * fine.a) * mix(vec3(0.62, 0.8, 0.8), vec3(1.42, 1.2, 1.1), coarse.g);
  albedo *= 1.0 - 0.25 * state.x;
  float snow = lyingSnow(state.z, coarse, fine) * (1.0 - 0.7 * hedge);
  colour = vec4(throughAir(develop(lightGround(albedo, snow, coarse, fine)), AIR(vPoint)), 1.0);
}
`

const roadFragment = /* glsl */ `${surface}
uniform sampler2D uReflection;
uniform sampler2D uStreaks;
uniform mat4 uToReflection;
uniform vec4 uMirrorPlane;

const float HALF_WIDTH = ${ROAD_HALF_WIDTH.toFixed(2)};
const float CORNER_RADIUS = 4.0;

// The share of a pixel, 'blur' metres wide, that a painted line covers.
float line(float offset, float halfWidth, float blur) {
  return (min(offset + blur * 0.5, halfWidth) - max(offset - blur * 0.5, -halfWidth)) / blur;
}
#define LINE(offset, halfWidth, blur) max(line(offset, halfWidth, blur), 0.0)

float markings(float kerb, vec2 blur) {
  float across = vRoad.x;
  float fromJunction = abs(vRoad.z);
  float dash = LINE(mod(vRoad.y, 6.0) - 3.0, 1.6, blur.y);
  float waitAt = vJunction.z * ${LIGHTS_LINE.toFixed(2)} + vJunction.w * ${STOP_LINE.toFixed(2)};
  float controlled = vJunction.z + vJunction.w;
  float approach = controlled * step(fromJunction, waitAt + 14.0);
  float paint = LINE(across, 0.07, blur.x) * max(dash, approach) * step(waitAt, fromJunction);
  paint += controlled * LINE(fromJunction - waitAt, 0.2, blur.y) * step(0.0, across * vRoad.z) * step(kerb, -0.2);
  paint += vJunction.z * LINE(fromJunction - 8.9, 1.2, blur.y) * LINE(fract(across) - 0.5, 0.25, blur.x) * step(abs(across), 3.0);
  return min(paint + (1.0 - vRoad.w) * LINE(kerb + 0.35, 0.06, blur.x), 1.0);
}

void main() {
  vec4 fine = texture(uNoise, vPoint.xz * 0.43);
  vec4 coarse = texture(uNoise, vPoint.xz * vec2(0.031, 0.047));
  vec3 state = STATE;
  vec2 blur = fwidth(vRoad.xy) + 1e-4;

  // Metres outside the kerb, with rounded corners where two roads meet.
  float arm = vRoad.x < 0.0 ? vJunction.x : vJunction.y;
  vec2 edges = vec2(abs(vRoad.x), mix(99.0, abs(vRoad.z), arm)) - HALF_WIDTH;
  float kerb = max(CORNER_RADIUS, min(edges.x, edges.y)) - length(max(CORNER_RADIUS - edges, 0.0));
  float kerbBlur = fwidth(kerb) + 1e-4;
  float beyond = clamp((kerb + (1.0 - vRoad.w) * (fine.g - 0.5) * 0.5) / kerbBlur + 0.5, 0.0, 1.0);
  float paved = step(coarse.b, vRoad.w);

  float wheelPath = abs(abs(abs(vRoad.x) - 1.75) - 0.75);
  vec3 albedo = vec3(0.085, 0.087, 0.098) * (0.62 + 0.36 * fine.a + 0.4 * coarse.g + 0.2 * min(wheelPath, 0.6));
  float paint = markings(kerb, blur) * min(fine.b * 1.5 + 0.25, 1.0);
  albedo = mix(albedo, vec3(0.72, 0.7, 0.64), paint);
  albedo = mix(albedo, vec3(0.62, 0.42, 0.06), paved * LINE(kerb + 0.36, 0.045, kerbBlur) * fine.b * 1.3);

  vec2 slab = vPoint.xz * vec2(1.1, 1.6);
  slab.x += 0.5 * floor(slab.y);
  vec2 slabBlur = fwidth(vPoint.xz) * 1.4 + 1e-4;
  float joint = max(LINE(fract(slab.x + 0.5) - 0.5, 0.02, slabBlur.x), LINE(fract(slab.y + 0.02) - 0.02, 0.025, slabBlur.y));
  float tone = fract(dot(floor(slab), vec2(0.371, 0.613)) * (floor(slab.x) * 0.13 + 1.7)) - 0.5;
  vec3 paving = vec3(0.25, 0.225, 0.195) * (0.7 + 0.3 * fine.g + 0.3 * coarse.g + tone * 0.3 / (1.0 + 9.0 * slabBlur.x)) * (1.0 - 0.6 * joint);
  paving = mix(paving, vec3(0.38, 0.36, 0.34), LINE(kerb - 0.13, 0.09, kerbBlur));
  vec3 verge = mix(vec3(0.14, 0.11, 0.07), mix(vec3(0.07, 0.135, 0.035), vec3(0.17, 0.21, 0.055), coarse.g), clamp(kerb * 2.5 - fine.g, 0.0, 1.0));
  albedo = mix(albedo, mix(verge * (0.4 + 0.6 * fine.b + 0.6 * fine.a), paving, paved), beyond);
  float kerbFace = paved * LINE(kerb + 0.02, 0.06, kerbBlur);
  albedo *= (1.0 - 0.7 * kerbFace) * (1.0 - 0.42 * state.x * (1.0 - paint));

  // Water gathers in the gutters, the wheel paths and the dips of the surface.
  float hard = 1.0 - beyond * (1.0 - paved);
  float dip = coarse.g * 0.65 + coarse.b * 0.35 + 0.13 * LINE(kerb + 0.3, 0.35, 0.7) - 0.07 * min(wheelPath, 0.7) - 0.06 * beyond;
  float puddle = smoothstep(0.0, 0.035, dip - 0.9 + 0.42 * state.y / (state.y + 0.0004)) * hard;
  float snow = lyingSnow(state.z, coarse, fine);
  vec3 shown = develop(lightGround(albedo * (1.0 - 0.35 * puddle), snow, coarse, fine));
  shown *= 1.0 - snow * 0.14 * paved * LINE(kerb, 0.12, kerbBlur + 0.2);
  vec4 between = AIR(vPoint);
  shown = throughAir(shown, between);

  float metres = distance(vPoint, uEye);
  vec3 ray = (vPoint - uEye) / metres;
  float graze = 1.0 - abs(dot(ray, vNormal));
  graze *= graze;
  float wet = state.x * hard * (1.0 - snow) * (1.0 - kerbFace) * (1.0 - 0.5 * paint) * (1.0 - beyond * (0.3 + 0.6 * joint));
  float shine = wet * mix((0.05 + 0.62 * graze * graze) * (0.45 + 0.55 * fine.a + 0.5 * fine.b), 0.16 + 0.74 * graze, puddle);
  vec3 seen = (uToReflection * vec4(vPoint, 1.0)).xyw;
  vec2 uv = seen.xy / seen.z * 0.5 + 0.5;
  vec2 rough = (fine.gb - 0.5) * vec2(0.022, 0.07);
#if DETAIL == 0
  vec3 mirrored = textureLod(uStreaks, uv + mix(rough, ripplesAt(vPoint.xz, metres) * 0.05, puddle), 0.0).rgb;
#else
  vec2 ripple = ripplesAt(vPoint.xz, metres) * step(0.5, state.x);
  vec3 sharp = textureLod(uReflection, uv + ripple * vec2(0.025, 0.07) + rough * 0.1, 0.0).rgb;
  vec3 mirrored = mix(textureLod(uStreaks, uv + rough + ripple * 0.02, 0.0).rgb, sharp * (1.0 + 0.5 * ripple.x), puddle * 0.75);
#endif
  // Only ground near the plane of the reflection can use it; the rest mirrors plain sky.
  float level = uPass.z * clamp(2.0 - abs(dot(uMirrorPlane, vec4(vPoint, 1.0))) * 1.5, 0.0, 1.0);
  mirrored = mix(mix(uHorizon.rgb, uZenith.rgb, 0.4) * 0.8, mirrored, level);
  colour = vec4(sqrt(mix(linear(shown), linear(mirrored) * (1.0 + 0.7 * uAfterglow.a * mirrored.r), shine * between.a)), 1.0);
}
`

/** Fields, moor and rock. */
export const terrain: Source = { vertex, fragment: terrainFragment }

/** Tarmac with its markings, and the pavement or verge beside it. Needs `ROAD`. */
export const road: Source = { vertex, fragment: roadFragment }
