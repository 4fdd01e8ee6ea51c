import { Pattern } from '../models/paint'

/** The light on a solid, for whichever stage works it out. */
export const solidLight = /* glsl */ `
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
  // A wall square to the beams takes many times what the road does, and would burn out.
  vec3 fromCar = carLights((uToCar * vec4(point, 1.0)).xyz, normal);
  return ambient(normal) * open + lamplight + fromCar / (1.0 + 0.4 * fromCar.g);
#endif
}

// The light that a glossy surface mirrors, and the share of its own colour that this replaces.
vec4 sheen(vec3 point, vec3 normal, float gloss, float pattern, float sun) {
  vec3 ray = normalize(point - uEye);
  vec3 bounce = reflect(ray, normal);
  float graze = 1.0 - abs(dot(ray, normal));
  float share = gloss * (pattern > ${Pattern.metal - 0.5} ? 0.8 : 0.05 + 0.42 * graze * graze * graze * graze);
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

// What the screen shows of a lit surface and its own glow, through the air between.
vec3 show(vec3 lit, vec3 glow, vec4 between) {
#ifdef CABIN
  return develop(lit + glow);
#else
  // The picture has no room for how bright a lamp is, so what glows is let further through fog.
  return throughAir(develop(lit + glow), between) + glow / (glow + 0.8) * (sqrt(max(between.a, 0.0)) - between.a) * 1.6;
#endif
}

vec4 withAlpha(vec3 shown, float alpha) {
#if defined(CABIN)
  // An alpha of 0 marks the cabin, so that drops on the glass are drawn behind it.
  return vec4(shown, 0.0);
#elif defined(WINDOW)
  return vec4(shown, 1.0) * 0.62;
#else
  return vec4(shown, 1.0) * alpha;
#endif
}

// 0 for the fountain's water, which is the only scenery with full gloss.
float takesWeather(float gloss) {
  return step(gloss, 0.99);
}

// 1 in the channel of the pattern texture that holds a pattern.
vec4 channelOf(float pattern) {
  return vec4(equal(vec4(round(pattern)), vec4(1.0, 2.0, 3.0, 4.0)));
}
`

/** What the mesh builder gives each vertex. */
export const solidAttributes = /* glsl */ `
in vec3 aPosition;
in vec3 aNormal;
in vec4 aColour; // sRGB; metres above the ground
in vec2 aUv;
in vec4 aFinish; // pattern, gloss, glow, and the switch that lights it
uniform mat4 uModel;
`
