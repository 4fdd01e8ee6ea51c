import type { Source } from './source'

const varyings = /* glsl */ `
VARYING vec3 vPoint;
VARYING vec3 vNormal;
VARYING vec4 vColour;
VARYING vec2 vUv;
flat VARYING vec4 vFinish;
#if DETAIL == 0
VARYING vec3 vLight;
VARYING vec3 vState;
#endif

// All but the sun. Walls take the lamplight of the ground a little in front of them.
vec3 lightOn(vec3 point, vec3 normal, float aboveGround) {
  vec4 lamps = lampsAt(point.xz + normal.xz * 1.7);
  float high = aboveGround * aboveGround;
  float open = mix(lamps.a, 1.0, high / (high + 9.0) * step(-0.3, normal.y));
  vec3 lamplight = lamps.rgb * (0.72 + 0.2 * normal.y) / (1.0 + high * high * 0.0022);
  return ambient(normal) * open + lamplight + carLights((uToCar * vec4(point, 1.0)).xyz, normal);
}
`

const vertex = /* glsl */ `${varyings}
in vec3 aPosition;
in vec3 aNormal;
in vec4 aColour;
in vec2 aUv;
in vec4 aFinish;
uniform mat4 uModel;

void main() {
  vPoint = (uModel * vec4(aPosition, 1.0)).xyz;
  vNormal = mat3(uModel) * aNormal;
  vColour = vec4(linear(aColour.rgb), aColour.a);
  vUv = aUv;
  vFinish = vec4(aFinish.xy, aFinish.z * uSwitches[int(aFinish.w)], 0.0);
#if DETAIL == 0
  vLight = lightOn(vPoint, vNormal, aColour.a);
  vState = stateOf(weatherOpen, vNormal);
#endif
#ifndef CABIN
  PASS_AIR(vPoint);
#endif
#ifdef DECAL
  // Slid towards the eye, which no one can see, so that it wins the depth test at any distance.
  gl_Position = uViewProjection * vec4(mix(vPoint, uEye, 0.002), 1.0);
#else
  gl_Position = uViewProjection * vec4(vPoint, 1.0);
#endif
}
`

const fragment = /* glsl */ `${varyings}
uniform sampler2D uPatterns;
uniform sampler2D uDecals;
uniform sampler2D uDecalGlow;

void main() {
  vec3 normal = normalize(vNormal);
  vec3 albedo = vColour.rgb;
  vec3 glow = albedo * vFinish.z;
  float gloss = vFinish.y;
  float alpha = 1.0;
#if DETAIL == 0
  vec3 light = vLight;
  vec3 state = vState;
#else
  vec3 light = lightOn(vPoint, normal, vColour.a);
  vec3 state = stateOf(weatherSurface(vPoint + vec3(0.0, 0.5, 0.0)), normal);
#endif

#if defined(DECAL)
  vec4 painted = texture(uDecals, vUv);
  alpha = painted.a;
  albedo = linear(painted.rgb / max(alpha, 0.01));
  glow *= linear(texture(uDecalGlow, vUv).rgb);
#elif !defined(CAR)
  vec4 pick = vec4(equal(vec4(vFinish.x), vec4(1.0, 2.0, 3.0, 4.0)));
  float grain = 1.0 + dot(texture(uPatterns, vUv * 0.25) * 2.0 - 1.0, pick);
  float snow = clamp(state.z * 2.0 + grain - 1.7, 0.0, 1.0) * min(state.z * 8.0, 1.0);
  snow = max(snow, state.z * state.z);
  albedo = mix(albedo * grain * (1.0 - 0.3 * state.x), SNOW_COLOUR, snow);
  gloss = max(gloss, state.x * max(normal.y, 0.0) * 0.3 * grain) * (1.0 - snow);
#endif

#ifdef CABIN
  // Light comes in through the glass, mostly from above and in front.
  vec3 facing = mat3(uToCar) * normal;
  vec4 lamps = lampsAt(vPoint.xz);
  float window = 0.5 + 0.38 * facing.y - 0.2 * facing.z;
  float low = clamp(vColour.a * 2.4 - 1.35, 0.12, 1.0);
  light = (uSkyLight * lamps.a * 1.15 + lamps.rgb * 0.5 + uSunLight * 0.2 + vec3(0.06, 0.05, 0.045)) * window * low;
  vec3 lit = albedo * light + glow;
  float sun = 0.0;
#else
  float sun = sunlit(vPoint, normal);
  vec3 lit = albedo * (light + uSunLight * (max(dot(normal, uSun.xyz), 0.0) * sun)) + glow;
#endif

#if !defined(DECAL) && (DETAIL > 0 || defined(CAR))
  vec3 ray = normalize(vPoint - uEye);
  vec3 bounce = reflect(ray, normal);
  float graze = 1.0 - abs(dot(ray, normal));
  float fresnel = 0.07 + 0.8 * graze * graze * graze * graze;
  vec3 mirrored = mix(uBounceLight * 0.3, linear(plainSky(bounce)), smoothstep(-0.02, 0.1, bounce.y));
  mirrored += uSunLight * (sun * 40.0 * pow(max(dot(bounce, uSun.xyz), 0.0), 120.0));
  #ifdef CAR
  // The lamp map, seen as a ceiling, slides highlights over the paint.
  vec3 ceiling = lampsAt(vPoint.xz + bounce.xz * (4.0 / max(bounce.y, 0.2))).rgb;
  mirrored += ceiling * ceiling.r * smoothstep(0.0, 0.3, bounce.y) * 1.2;
  #endif
  lit = mix(lit, mirrored + glow, gloss * mix(fresnel, 0.8, step(4.5, vFinish.x)));
#endif

#if defined(CABIN) && defined(DECAL)
  colour = vec4(develop(lit), 1.0) * alpha;
#elif defined(CABIN)
  // An alpha of 0 marks the cabin, so that drops on the glass are drawn behind it.
  colour = vec4(develop(lit), 0.0);
#else
  colour = vec4(throughAir(develop(lit), AIR(vPoint)), 1.0) * alpha;
#endif
}
`

/** Anything made with the mesh builder. `DECAL`, `CAR` and `CABIN` pick its variants. */
export const solid: Source = { vertex, fragment }
