/**
 * GLSL ES 3.00 for the fragment stage, after `weatherChunk`. `weatherMaterial` takes a dry surface
 * and what lies on it, and gives it wet, puddled, iced and snowed on. Colours are linear.
 */
export const weatherMaterialChunk: string = /* glsl */ `
struct WeatherMaterial {
  vec3 albedo;
  vec3 normal;
  float roughness;
  float snow;
  float puddle;
};

// Noise that fades to its mean as its cells shrink to a pixel, which is "blur" metres across.
vec3 weatherDetail(vec2 place, float cellsInMetre, float blur) {
  float shown = clamp(1.5 - 2.0 * blur * cellsInMetre, 0.0, 1.0);
  return mix(vec3(0.5, 0.0, 0.0), weatherNoiseSlope(place * cellsInMetre), shown);
}

void weatherWet(inout WeatherMaterial m, vec2 place, vec4 state, float dip, float blur) {
  float level = smoothstep(0.97, 0.995, m.normal.y);
  float held = state.y + state.w;
  float depth = held / (held + 0.0008) * 0.68 + min(held * 6.0, 0.5) - dip;
  m.puddle = smoothstep(0.0, 0.05, depth) * level * min(held * 5000.0, 1.0);
  float soaked = max(state.x, smoothstep(-0.1, 0.0, depth) * min(held * 5000.0, 1.0));
  // Water in the pores traps light, which darkens a surface and deepens its colour.
  m.albedo *= mix(vec3(1.0), 0.34 + 0.6 * m.albedo, soaked) * (1.0 - 0.3 * m.puddle);
  m.roughness = mix(mix(m.roughness, m.roughness * (0.16 + 0.34 * dip), soaked), 0.03, m.puddle);

  float frozen = state.w / (held + 1e-6);
  float rippled = (1.0 - frozen) * soaked * min(weatherAir.z * 100.0, 1.0);
  if (rippled > 0.0) {
    float near = clamp(1.4 - blur * 20.0, 0.0, 1.0);
    // Where rings are too small to see, the water still glitters.
    vec2 shift = floor(weatherAir.y * 12.0) * vec2(7.0, 19.0);
    vec2 slope = weatherNoiseSlope(place * 7.0 + shift).yz * (0.22 * weatherAir.z / (1.0 + blur * 4.0));
    if (near > 0.0) slope += weatherRipples(place) * near;
    slope *= weatherExposure(place) * rippled;
    m.normal.xz -= slope * mix(0.1, 0.34, m.puddle);
    // The crests catch the sky, so that rings show from above too, where water mirrors little.
    m.albedo += dot(slope, slope) * 0.09 * (0.35 + m.puddle);
  }
  float ice = min(state.w * 2000.0, 1.0) * frozen;
  if (ice > 0.0) {
    // Trapped air clouds the ice, most of all round the rim of a puddle.
    float cloud = weatherDetail(place + place.yx * vec2(0.5, -0.5), 3.0, blur).x * weatherDetail(place, 17.0, blur).x;
    float frost = 0.04 + m.puddle * (0.05 + 0.25 * cloud + 0.25 * (1.0 - smoothstep(0.03, 0.1, depth)));
    m.albedo = mix(m.albedo, vec3(0.55, 0.66, 0.74), ice * frost);
    m.roughness = mix(m.roughness, 0.06 + 0.4 * frost, ice);
  }
}

void weatherSnow(inout WeatherMaterial m, vec3 place, vec3 normal, float depth, float track, float blur) {
  vec3 drift = weatherDetail(place.xz + place.zx * vec2(0.5, -0.5), 0.625, blur);
  vec3 lump = weatherDetail(place.xz + place.zx * vec2(-0.5, 0.5), 4.0, blur);
  vec3 grain = weatherDetail(place.xz, 45.0, blur);
  // The map is coarse, so a rut's edge is sharpened, and crumbled by the noise.
  float pressed = track;
  track *= smoothstep(0.15, 0.55, track + 0.3 * (grain.x + lump.x - 1.0));
  float cover = weatherSnowCover(depth * (1.0 - 0.7 * track), normal);
  float bare = 0.3 * drift.x + 0.3 * lump.x + 0.4 * grain.x;
  m.snow = clamp((cover - bare) * 2.0 + cover, 0.0, 1.0) * min(cover * 8.0, 1.0);

  vec2 slope = (drift.yz * 0.1 + lump.yz * 0.045) * min(depth * 12.0, 1.0) + grain.yz * 0.07;
  vec3 white = vec3(0.86, 0.89, 0.94) * (0.94 + 0.06 * drift.x + 0.06 * grain.x);
  if (pressed > 0.0) {
    vec2 reach = vec2(0.06, 0.0);
    vec2 rut = vec2(
      weatherTrack(place.xz + reach) - weatherTrack(place.xz - reach),
      weatherTrack(place.xz + reach.yx) - weatherTrack(place.xz - reach.yx));
    slope += grain.yz * 0.08 * track - rut * min(0.2 + depth * 4.0, 0.8) * smoothstep(0.05, 0.4, pressed);
    // A rut sees less of the sky, and packed snow is greyer.
    white *= mix(vec3(1.0), vec3(0.56, 0.61, 0.7) * (0.75 + 0.2 * lump.x + 0.3 * grain.x), track);
  }
  m.albedo = mix(m.albedo, white, m.snow);
  m.normal = mix(m.normal, normal - vec3(slope.x, 0.0, slope.y), m.snow);
  m.roughness = mix(m.roughness, 0.9 - 0.35 * track, m.snow);
  m.puddle *= 1.0 - m.snow;
}

// "state" is from weatherGround or weatherSurface.
WeatherMaterial weatherMaterial(vec3 place, vec3 normal, vec3 albedo, float roughness, vec4 state) {
  WeatherMaterial m = WeatherMaterial(albedo, normal, roughness, 0.0, 0.0);
  vec2 pixel = vec2(length(dFdx(place.xz)), length(dFdy(place.xz)));
  float blur = sqrt(pixel.x * pixel.y);
  if (state.x + state.y + state.w > 0.0) {
    // Hollows finer than the map's cells, which fill first.
    vec2 turned = place.xz + place.zx * vec2(0.5, -0.5);
    float dip = 0.65 * weatherDetail(turned, 0.375, blur).x + 0.25 * weatherDetail(place.xz, 1.375, blur).x;
    weatherWet(m, place.xz, state, dip + 0.1 * weatherDetail(turned, 6.0, blur).x, blur);
  }
  if (state.z > 0.0) {
    // Tracks belong to the ground, not to a roof above it.
    vec4 cover = weatherCover(place.xz);
    float isGround = 1.0 - cover.w * step(0.5 * (cover.x + cover.y), place.y);
    weatherSnow(m, place, normal, state.z, weatherTrack(place.xz) * isGround, blur);
  }
  m.normal = normalize(m.normal);
  return m;
}
`
