import { LAMP_SLOTS } from '../scene/scene-uniforms'

/** What a host puts before every shader. */
export interface HostChunk {
  /** Defines `vec4 hostPosition(vec4 clip)`: from the view's clip space to `gl_Position`. */
  readonly vertex: string
  /**
   * Defines `vec4 hostColour(vec4 premultipliedSrgb)`, the value to output, and
   * `float hostSceneDepth(sampler2D depths, vec2 ndc)`, from −1 to 1, out of a texture that the host drew.
   */
  readonly fragment: string
}

/**
 * The camera, light and fog, for either stage. `relative` is a world position less the camera's,
 * which keeps 32-bit floats exact enough far from the origin.
 */
const sceneChunk = /* glsl */ `
uniform mat4 mizzleView;
uniform mat4 mizzleProjection;
uniform vec3 mizzleEye;
uniform vec3 mizzleUp;
uniform vec4 mizzleViewport;
uniform vec4 mizzleMotion;
uniform vec3 mizzleAmbient;
uniform vec3 mizzleGroundAmbient;
uniform vec3 mizzleSunDirection;
uniform vec3 mizzleSunColour;
uniform vec4 mizzleFog;
uniform vec4 mizzleLamps[${LAMP_SLOTS * 3}];

vec4 mizzleProject(vec3 relative) {
  return mizzleProjection * vec4(mat3(mizzleView) * relative, 1.0);
}

float mizzleTransmittance(vec3 relative) {
  return exp(-mizzleFog.w * length(relative));
}

vec3 mizzleFogged(vec3 colour, vec3 relative) {
  return mix(mizzleFog.rgb, colour, mizzleTransmittance(relative));
}

// The fog's colour times a factor up to 1, to be given to hostColour.
vec3 mizzleShadeOfFog(float shade) {
  return mizzleFog.rgb * shade;
}

int mizzleLampCount() {
  return int(mizzleViewport.w);
}

vec3 mizzleLamp(int i, vec3 relative, out vec3 towards) {
  vec4 place = mizzleLamps[i * 3];
  vec4 colour = mizzleLamps[i * 3 + 1];
  vec4 aim = mizzleLamps[i * 3 + 2];
  vec3 offset = place.xyz - relative;
  float squared = dot(offset, offset);
  towards = offset * inversesqrt(squared + 1e-8);
  float beam = clamp(aim.w - dot(towards, aim.xyz) * colour.w, 0.0, 1.0);
  float reached = squared * place.w;
  float window = max(1.0 - reached * reached, 0.0) * beam;
  return colour.rgb * (window * window / (1.0 + squared));
}

vec3 mizzleAmbientLight(vec3 normal) {
  return mix(mizzleGroundAmbient, mizzleAmbient, 0.5 + 0.5 * dot(normal, mizzleUp));
}

vec3 mizzleLight(vec3 relative, vec3 normal) {
  vec3 light = mizzleAmbientLight(normal);
  light += mizzleSunColour * max(dot(normal, mizzleSunDirection), 0.0);
  for (int i = 0; i < mizzleLampCount(); i++) {
    vec3 towards;
    vec3 lamp = mizzleLamp(i, relative, towards);
    light += lamp * max(dot(normal, towards), 0.0);
  }
  return light;
}

// A speck has no normal: half of it faces the sun, and it scatters a lamp's light every way.
vec3 mizzleGlow(vec3 relative) {
  vec3 light = mix(mizzleGroundAmbient, mizzleAmbient, 0.75) + 0.5 * mizzleSunColour;
  vec3 towards;
  for (int i = 0; i < mizzleLampCount(); i++) light += mizzleLamp(i, relative, towards);
  return light;
}

vec3 mizzleShade(vec3 albedo, vec3 light) {
  return albedo * pow(max(light, 1e-9), vec3(1.0 / 2.2));
}
`

const CLIP = /* glsl */ `
vec4 mizzleClip(vec3 relative) {
  return hostPosition(mizzleProject(relative));
}
`

/** A whole shader but for its version line, which hosts add in their own ways. */
export function assemble(host: HostChunk, stage: 'vertex' | 'fragment', source: string): string {
  const precision = 'precision highp float;\nprecision highp int;\nprecision highp sampler2D;'
  return [precision, sceneChunk, host[stage], stage === 'vertex' ? CLIP : '', source].join('\n')
}
