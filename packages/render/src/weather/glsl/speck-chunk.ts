/** Metres after which the sheets repeat. */
export const SHEET_PERIOD = 512

/** How drops and flakes take the light, for the particles and the far layers alike. */
export const speckChunk = /* glsl */ `
// The camera's place in the moving air along X and Z, in metres; how far gusts bunch the fall.
uniform vec3 weatherGusts;

// Gusts sweep the fall into sheets that travel with the wind.
float weatherSheets(vec3 relative) {
  vec2 phases = (relative.xz + weatherGusts.xy) * ${((2 * Math.PI) / SHEET_PERIOD).toFixed(7)};
  float wave = sin(dot(phases, vec2(31.0, 12.0)) + 0.3 * relative.y) * sin(dot(phases, vec2(-9.0, 23.0)));
  return 1.0 + weatherGusts.z * wave;
}

// The unit direction in which the camera sees a point.
vec3 weatherSightLine(vec3 relative) {
  vec3 ahead = -vec3(mizzleView[0][2], mizzleView[1][2], mizzleView[2][2]);
  return mizzleProjection[3][3] == 1.0 ? ahead : normalize(relative);
}

// The light that a speck shows, and what to multiply its alpha by. "glassy" is 1 for water,
// which throws light forwards and is all but invisible without a lamp, and 0 for ice.
vec4 weatherSpeckLight(vec3 relative, float glassy) {
  vec3 ray = weatherSightLine(relative);
  float sunAhead = max(dot(ray, mizzleSunDirection), 0.0);
  vec3 daylight = mizzleAmbient * 1.45 + mizzleSunColour * (0.5 + sunAhead * sunAhead);
  vec3 lamps = vec3(0.0);
  for (int i = 0; i < mizzleLampCount(); i++) {
    vec3 towards;
    vec3 lamp = mizzleLamp(i, relative, towards);
    float ahead = 0.5 + 0.5 * dot(towards, ray);
    lamps += lamp * (0.6 + (1.0 + 3.0 * glassy) * ahead * ahead * ahead);
  }
  float strongest = max(lamps.r, max(lamps.g, lamps.b));
  float caught = strongest / (strongest + daylight.g + 0.6);
  // In the dark a speck fades, or it would show as soot against whatever is lit.
  float shown = mix(0.35 + 0.65 * min(daylight.g * 6.0, 1.0), 1.15, caught);
  return vec4(daylight + lamps * (1.4 / (1.0 + strongest)), shown * weatherSheets(relative));
}

// A far speck stands for a whole run of drops, so it is drawn over more of its path.
float weatherStretch(float metres) {
  return 2.0 + 0.2 * metres;
}
`
