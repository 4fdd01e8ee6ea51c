import type { Source } from './source'

const varyings = /* glsl */ `
VARYING vec4 vColour; // linear albedo; metres above the ground
VARYING vec2 vUv;
VARYING vec3 vFinish; // pattern, gloss, glow
#if DETAIL == 0
VARYING vec4 vLight;    // all but the sun; snow cover
VARYING vec4 vInShadow; // place in the shadow map; how squarely the sun strikes
VARYING vec4 vMirrored; // what gloss adds, and how much it hides
#else
VARYING vec3 vPoint;
VARYING vec3 vNormal;
#endif

// All but the sun.
vec3 lightOn(vec3 point, vec3 normal, float aboveGround) {
#ifdef CABIN
  // It comes in through the glass, mostly from above and in front.
  vec3 facing = mat3(uToCar) * normal;
  vec4 lamps = lampsAt(point.xz);
  float window = (0.52 + 0.42 * facing.y - 0.14 * facing.z) * clamp(aboveGround * 2.4 - 1.35, 0.12, 1.0);
  return (uSkyLight * lamps.a * 1.3 + lamps.rgb * 0.6 + uSunLight * 0.2 + vec3(0.09, 0.075, 0.06)) * window;
#else
  // A wall takes the lamplight of the ground a little in front of it.
  vec4 lamps = lampsAt(point.xz + normal.xz * 1.7);
  float high = aboveGround * aboveGround;
  float open = mix(lamps.a, 1.0, high / (high + 9.0) * step(-0.3, normal.y));
  vec3 lamplight = lamps.rgb * (0.62 + 0.2 * normal.y) / (1.0 + high * high * 0.003);
  return ambient(normal) * open + lamplight + carLights((uToCar * vec4(point, 1.0)).xyz, normal);
#endif
}

// The light that a glossy surface mirrors, and the share of its own colour that this replaces.
vec4 sheen(vec3 point, vec3 normal, float gloss, float sun) {
  vec3 ray = normalize(point - uEye);
  vec3 bounce = reflect(ray, normal);
  float graze = 1.0 - abs(dot(ray, normal));
  float share = gloss * (vFinish.x > 4.5 ? 0.8 : 0.05 + 0.42 * graze * graze * graze * graze);
  vec3 seen = mix(uBounceLight * 0.3, linear(plainSky(bounce)), smoothstep(-0.02, 0.1, bounce.y));
#if DETAIL > 0
  seen += uSunLight * (sun * 40.0 * pow(max(dot(bounce, uSun.xyz), 0.0), 120.0));
  #ifdef CAR
  // The lamp map, seen as a ceiling, slides highlights over the paint.
  vec3 ceiling = lampsAt(point.xz + bounce.xz * (4.0 / max(bounce.y, 0.2))).rgb;
  seen += ceiling * ceiling.r * smoothstep(0.1, 0.4, bounce.y) * 1.5;
  #endif
#endif
  return vec4(seen * share, share);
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
  vec3 point = (uModel * vec4(aPosition, 1.0)).xyz;
  vec3 normal = mat3(uModel) * aNormal;
  vColour = vec4(linear(aColour.rgb), aColour.a);
  vUv = aUv;
  vFinish = vec3(aFinish.xy, aFinish.z * uSwitches[int(aFinish.w)]);
#if DETAIL == 0
  vLight = vec4(lightOn(point, normal, aColour.a), stateOf(weatherOpen, normal).z);
  vInShadow = vec4(inShadowMap(point, normal), max(dot(normal, uSun.xyz), 0.0));
  #ifdef CAR
  vMirrored = sheen(point, normal, aFinish.y, 0.0);
  #endif
#else
  vPoint = point;
  vNormal = normal;
#endif
#ifndef CABIN
  PASS_AIR(point);
#endif
#if defined(DECAL) && !defined(CABIN)
  // Slid towards the eye, which no one can see, so that it wins the depth test at any distance.
  point = mix(point, uEye, 0.002);
#endif
  gl_Position = uViewProjection * vec4(point, 1.0);
}
`

const fragment = /* glsl */ `${varyings}
uniform sampler2D uPatterns;
uniform sampler2D uDecals;
uniform sampler2D uDecalGlow;

void main() {
  vec3 albedo = vColour.rgb;
  vec3 glow = albedo * vFinish.z;
  float gloss = vFinish.y;
#ifdef WINDOW
  float alpha = 0.62;
#else
  float alpha = 1.0;
#endif
#if DETAIL == 0
  vec3 light = vLight.rgb;
  vec4 inShadow = vInShadow;
#else
  vec3 normal = normalize(vNormal);
  vec3 light = lightOn(vPoint, normal, vColour.a);
  vec4 inShadow = vec4(inShadowMap(vPoint, normal), max(dot(normal, uSun.xyz), 0.0));
#endif

#if defined(DECAL)
  vec4 painted = texture(uDecals, vUv);
  alpha = painted.a;
  albedo = linear(painted.rgb / max(alpha, 0.01));
  if (vFinish.z > 0.0) glow *= linear(texture(uDecalGlow, vUv).rgb);
#elif !defined(CAR)
  vec4 channel = vec4(equal(vec4(round(vFinish.x)), vec4(1.0, 2.0, 3.0, 4.0)));
  #if DETAIL == 0
  float grain = 1.0;
    #ifndef SKETCH
  if (gl_FragCoord.w > 0.035 && channel.w == 0.0) grain += dot(textureLod(uPatterns, vUv * 0.25, 2.0) * 2.0 - 1.0, channel) * min(gl_FragCoord.w * 30.0 - 1.05, 1.0);
    #endif
  albedo = mix(albedo * grain, SNOW_COLOUR, vLight.a);
  #else
  float grain = 1.0 + dot(texture(uPatterns, vUv * 0.25) * 2.0 - 1.0, channel);
  // Nothing shelters a roof, and the weather's map is too coarse to follow a steep one.
  vec3 state = stateOf(vColour.a > 3.0 ? weatherOpen : weatherSurface(vPoint), normal);
  float snow = max(clamp(state.z * 2.0 + grain - 1.7, 0.0, 1.0) * min(state.z * 8.0, 1.0), state.z * state.z);
  albedo = mix(albedo * grain * (1.0 - 0.3 * state.x * max(normal.y, 0.0)), SNOW_COLOUR, snow);
  gloss = max(gloss, state.x * max(normal.y, 0.0) * 1.1 * grain) * (1.0 - snow);
  #endif
#endif

#ifdef CABIN
  float sun = 0.0;
#else
  float sun = sunlit(inShadow.xyz);
#endif
  vec3 lit = albedo * (light + uSunLight * (inShadow.w * sun));
#if DETAIL > 0 && !defined(DECAL)
  vec4 mirrored = sheen(vPoint, normal, gloss, sun);
  lit = lit * (1.0 - mirrored.a) + mirrored.rgb;
#elif defined(CAR)
  lit = lit * (1.0 - vMirrored.a) + vMirrored.rgb;
#endif

#ifdef CABIN
  // An alpha of 0 marks the cabin, so that drops on the glass are drawn behind it.
  colour = vec4(develop(lit + glow), 0.0);
#else
  vec4 between = AIR(vPoint);
  // The picture has no room for how bright a lamp is, so what glows is let further through fog.
  vec3 shown = throughAir(develop(lit + glow), between) + glow / (glow + 0.8) * (sqrt(max(between.a, 0.0)) - between.a) * 1.6;
  colour = vec4(shown, 1.0) * alpha;
#endif
}
`

/** Anything made with the mesh builder. `DECAL`, `CAR`, `WINDOW` and `CABIN` pick its variants. */
export const solid: Source = { vertex, fragment }
