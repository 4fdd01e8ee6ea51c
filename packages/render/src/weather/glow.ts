import type { WeatherScene } from 'mizzle/weather'
import type { Draw, View } from '../draw/draw'
import { createDraw, type DrawingPart, gridIndices, ORDER } from './drawing-part'
import type { WeatherMaps } from './maps'
import { RAY_CHUNK } from './sky'

/** The air is cut into slices by depth, so that any mesh hides the glow behind it. */
const SLICES = 8
/** Metres that the slices reach beyond the nearest lamp's light. From farther away, they reach farther. */
const DEPTH = 128
/** Metres in front of a lamp beyond which its glow is too faint to need a slice. */
const GLOW_RADIUS = 40
/** Extinction in 1/m below which no glow would be seen. */
const CLEAR_AIR = 0.0005

const VERTEX = /* glsl */ `${RAY_CHUNK}
// Where the line of sight starts, from the camera.
out vec3 vStart;
// The slice's number; the depths at which the slices start and end; the depth that they fan out from.
out vec4 vSlices;

void main() {
  fillView(0.0);
  mat4 lens = mizzleProjection;
  bool hasEye = lens[3][3] != 1.0;
  vec3 ahead = vec3(0.0, 0.0, -1.0) * mat3(mizzleView);
  vStart = vec3(0.0);
  if (!hasEye) {
    vStart = vRay - ahead - vec3(lens[3].xy / vec2(lens[0][0], lens[1][1]), 0.0) * mat3(mizzleView);
    vRay = ahead;
  }
  float near = hasEye ? 0.0 : (lens[3][2] + 1.0) / lens[2][2];
  vec2 lit = vec2(1e9, -1e9);
  for (int i = 0; i < mizzleLampCount(); i++) {
    float depth = dot(mizzleLamps[i * 3].xyz, ahead);
    float range = inversesqrt(max(mizzleLamps[i * 3].w, 1e-12));
    if (depth + range < near) continue;
    lit = vec2(min(lit.x, max(depth - min(range, ${GLOW_RADIUS}.0), near)), max(lit.y, depth + range));
  }
  float picture = hasEye ? lit.x : 2.0 / abs(lens[1][1]);
  lit.y = min(lit.y, lit.x + max(${DEPTH}.0, picture));
  vSlices = vec4(gl_VertexID >> 2, lit, hasEye ? -2.0 : lit.x - 10.0 * (lit.y - lit.x));
  if (lit.y <= lit.x) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}
`

const FRAGMENT = /* glsl */ `
in vec3 vRay;
in vec3 vStart;
in vec4 vSlices;
out vec4 fragColour;

float depthOf(float slice) {
  vec2 ends = vSlices.yz - vSlices.w;
  return ends.x * pow(ends.y / ends.x, slice / ${SLICES - 1}.0) + vSlices.w;
}

// Three samples, spaced by the angle seen from the lamp, so they crowd where it is brightest.
vec3 scattered(int i, vec3 ray, vec2 span) {
  vec4 lamp = mizzleLamps[i * 3] - vec4(vStart, 0.0);
  float nearest = dot(lamp.xyz, ray);
  float missSquared = max(dot(lamp.xyz, lamp.xyz) - nearest * nearest, 0.0);
  float halfChord = sqrt(max(1.0 / lamp.w - missSquared, 0.0));
  vec2 ends = clamp(span - nearest, -halfChord, halfChord);
  if (ends.y <= ends.x) return vec3(0.0);
  float miss = sqrt(missSquared + 1.0);
  ends = atan(ends / miss);
  vec3 sum = vec3(0.0);
  for (int k = 0; k < 3; k++) {
    float slope = tan(mix(ends.x, ends.y, (float(k) + 0.5) / 3.0));
    float along = nearest + miss * slope;
    vec3 towards;
    vec3 light = mizzleLamp(i, vStart + ray * along, towards);
    float ahead = 0.5 + 0.5 * dot(towards, ray);
    float dimmed = exp(-mizzleFog.w * (abs(along) + miss * sqrt(1.0 + slope * slope)));
    sum += light * ((1.0 + slope * slope) * (0.35 + 2.0 * ahead * ahead * ahead) * dimmed);
  }
  return sum * (miss * (ends.y - ends.x) / 3.0);
}

void main() {
  float jitter = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)));
  // Each pixel cuts the air at its own depths, or the slices would show as bands on the ground.
  vec2 span = vec2(depthOf(max(vSlices.x - jitter, 0.0)), depthOf(vSlices.x + 1.0 - jitter));
  vec4 clip = mizzleProject(vStart + vRay * 0.5 * (span.x + span.y));
  gl_FragDepth = clamp(0.5 + 0.5 * clip.z / clip.w, 0.0, 1.0);

  vec3 glow = vec3(0.0);
  for (int i = 0; i < mizzleLampCount(); i++) {
    glow += scattered(i, normalize(vRay), span * length(vRay));
  }
  // The screen adds in sRGB, where light counts for less on a bright background.
  glow *= 0.16 * mizzleFog.w / (0.35 + 2.0 * mizzleFog.rgb);
  glow /= 1.0 + 2.5 * glow;
  fragColour = hostColour(vec4(glow, max(glow.r, max(glow.g, glow.b))));
}
`

/** Beams and haloes: the light of lamps, scattered by fog and by what is falling. */
export class Glow implements DrawingPart {
  readonly draws: [Draw]

  constructor(maps: WeatherMaps) {
    const indices = gridIndices(2, SLICES)
    this.draws = [
      createDraw(maps, { vertex: VERTEX, fragment: FRAGMENT, indices, order: ORDER.glow }),
    ]
  }

  /** Only the shader knows the lamps, which a host may take from its scene. With none it draws nothing. */
  collect({ extinction }: WeatherScene, _view: View, draws: Draw[]): void {
    if (extinction > CLEAR_AIR) draws.push(this.draws[0])
  }
}
