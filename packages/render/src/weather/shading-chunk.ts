/**
 * GLSL ES 3.00 for the fragment stage of a shader that has the view's light and fog, after
 * `weatherMaterialChunk`. `weatherShade` lights a material, mirrors the sky and the lamps in it,
 * and adds the fog and the glow of lamps in the fog. It gives sRGB.
 */
export const weatherShadingChunk = /* glsl */ `
const int WEATHER_GLOW_SAMPLES = 6;

// Linear lamplight that the air scatters into a line of sight. Samples are spaced by the angle
// seen from the lamp, so they crowd where it is brightest.
vec3 weatherGlow(vec3 ray, float metres) {
  vec3 glow = vec3(0.0);
  float jitter = fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.0671, 0.00584))));
  for (int i = 0; i < mizzleLampCount(); i++) {
    vec4 lamp = mizzleLamps[i * 3];
    float nearest = dot(lamp.xyz, ray);
    float missSquared = max(dot(lamp.xyz, lamp.xyz) - nearest * nearest, 0.0);
    float halfChord = sqrt(max(1.0 / lamp.w - missSquared, 0.0));
    vec2 ends = clamp(nearest + vec2(-halfChord, halfChord), 0.0, metres);
    if (ends.y <= ends.x) continue;
    float miss = sqrt(missSquared + 1.0);
    ends = atan((ends - nearest) / miss);
    vec3 sum = vec3(0.0);
    for (int k = 0; k < WEATHER_GLOW_SAMPLES; k++) {
      float slope = tan(mix(ends.x, ends.y, (float(k) + jitter) / float(WEATHER_GLOW_SAMPLES)));
      float along = nearest + miss * slope;
      vec3 towards;
      vec3 light = mizzleLamp(i, ray * along, towards);
      float ahead = 0.5 + 0.5 * dot(towards, ray);
      sum += light * ((1.0 + slope * slope) * (0.25 + 2.0 * ahead * ahead * ahead) * exp(-mizzleFog.w * along));
    }
    glow += sum * miss * (ends.y - ends.x);
  }
  return glow * (0.1 * mizzleFog.w / float(WEATHER_GLOW_SAMPLES));
}

// Adds that glow to an sRGB colour.
vec3 weatherWithGlow(vec3 colour, vec3 ray, float metres) {
  if (mizzleLampCount() == 0) return colour;
  vec3 glow = weatherGlow(ray, metres);
  return sqrt(colour * colour + glow / (1.0 + glow));
}

// The highlight of a light, by the GGX distribution, with the reflectance of water.
float weatherGlint(WeatherMaterial m, vec3 ray, vec3 towards) {
  vec3 between = normalize(towards - ray);
  float width = max(m.roughness * m.roughness, 0.012);
  float facing = max(dot(m.normal, between), 0.0);
  float spread = width / (facing * facing * (width * width - 1.0) + 1.0);
  float turn = max(dot(towards, between), 0.15);
  float mirrored = 0.05 + 0.95 * pow(max(1.0 - turn, 0.0), 5.0);
  return spread * spread * mirrored * 0.25 / (turn * turn) * max(dot(m.normal, towards), 0.0);
}

// "open" is the share of the sky that the surface sees.
vec3 weatherShade(WeatherMaterial m, vec3 relative, float open) {
  float metres = length(relative);
  vec3 ray = relative / metres;
  // Even under cloud the sky is brighter towards the sun, which is what shows the shape of snow.
  float lean = 1.0 + 0.55 * dot(m.normal.xz, mizzleSunDirection.xz);
  vec3 sun = mizzleSunColour * open;
  vec3 light = mizzleAmbientLight(m.normal) * lean * (0.4 + 0.6 * open);
  light += sun * max(dot(m.normal, mizzleSunDirection), 0.0);
  vec3 glint = sun * weatherGlint(m, ray, mizzleSunDirection);
  for (int i = 0; i < mizzleLampCount(); i++) {
    vec3 towards;
    vec3 lamp = mizzleLamp(i, relative, towards);
    lamp *= weatherTransmittance(distance(mizzleLamps[i * 3].xyz, relative));
    // Light goes a little way into snow, so it wraps round the bumps.
    float facing = dot(m.normal, towards);
    light += lamp * mix(max(facing, 0.0), max(0.45 * facing + 0.07, 0.0), m.snow);
    glint += lamp * weatherGlint(m, ray, towards);
  }
  float gloss = (1.0 - m.roughness) * (1.0 - m.roughness);
  float graze = clamp(1.0 + dot(ray, m.normal), 0.0, 1.0);
  float mirrored = gloss * gloss * (0.06 + 0.94 * graze * graze * graze * graze);
  vec3 sky = pow(mizzleFog.rgb, vec3(2.2)) * (0.35 + 0.65 * open);
  vec3 linear = mix(m.albedo * light, sky, mirrored) + glint;
  // Highlights roll off above 0.6, or snow in the sun would lose its shape.
  vec3 over = max(linear - 0.6, 0.0);
  linear += over * 0.4 / (0.4 + over) - over;
  return weatherWithGlow(mizzleFogged(pow(max(linear, 0.0), vec3(1.0 / 2.2)), relative), ray, metres);
}
`
