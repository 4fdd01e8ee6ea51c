import type { WeatherScene } from 'mizzle/weather'
import type { Draw, View } from '../draw/draw'
import type { Environment } from '../scene/environment'
import type { WeatherMaps } from './maps'
import { createDraw, gridIndices, ORDER, type Part } from './part'
import { RAY_CHUNK } from './sky'

/** The air is cut into slices by depth, so that any mesh hides the glow behind it. */
const SLICES = 8
/** Metres ahead of the camera at which the slices end. */
const DEPTH = 128
/** Extinction in 1/m below which no glow would be seen. */
const CLEAR_AIR = 0.0005

const VERTEX = /* glsl */ `${RAY_CHUNK}
out float vSlice;

void main() {
  vSlice = float(gl_VertexID >> 2);
  fillView(0.0);
}
`

const FRAGMENT = /* glsl */ `
in vec3 vRay;
in float vSlice;
out vec4 fragColour;

float depthOf(float slice) {
  return exp2(slice * ${(Math.log2(DEPTH / 2 + 1) / SLICES).toFixed(5)}) * 2.0 - 2.0;
}

// Three samples, spaced by the angle seen from the lamp, so they crowd where it is brightest.
vec3 scattered(int i, vec3 ray, vec2 span) {
  vec4 lamp = mizzleLamps[i * 3];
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
    vec3 light = mizzleLamp(i, ray * along, towards);
    float ahead = 0.5 + 0.5 * dot(towards, ray);
    float dimmed = exp(-mizzleFog.w * (along + miss * sqrt(1.0 + slope * slope)));
    sum += light * ((1.0 + slope * slope) * (0.35 + 2.0 * ahead * ahead * ahead) * dimmed);
  }
  return sum * (miss * (ends.y - ends.x) / 3.0);
}

void main() {
  float jitter = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)));
  // Each pixel cuts the air at its own depths, or the slices would show as bands on the ground.
  vec2 span = vec2(depthOf(max(vSlice - jitter, 0.0)), depthOf(vSlice + 1.0 - jitter));
  vec4 clip = mizzleProject(vRay * 0.5 * (span.x + span.y));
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
export class Glow implements Part {
  readonly draws: [Draw]
  #hasLamps = false

  constructor(maps: WeatherMaps) {
    const indices = gridIndices(2, SLICES)
    this.draws = [
      createDraw(maps, { vertex: VERTEX, fragment: FRAGMENT, indices, order: ORDER.glow }),
    ]
  }

  update(_scene: WeatherScene, _viewer: ArrayLike<number>, environment?: Environment): void {
    this.#hasLamps = environment?.lights.some(isLit) ?? false
  }

  collect({ extinction }: WeatherScene, _view: View, draws: Draw[]): void {
    if (this.#hasLamps && extinction > CLEAR_AIR) draws.push(this.draws[0])
  }
}

function isLit({ intensity }: { intensity: number }): boolean {
  return intensity > 0
}
