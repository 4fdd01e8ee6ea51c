import type { Source } from './source'

const vertex = /* glsl */ `
in vec2 aPosition;
out vec2 vUv;

void main() {
  vUv = aPosition * 0.5 + 0.5;
  gl_Position = vec4(aPosition, 0.0, 1.0);
}
`

/** A blur along one direction, of whatever is brighter than a threshold. */
export const blur: Source = {
  vertex,
  fragment: /* glsl */ `
in vec2 vUv;
uniform sampler2D uPicture;
uniform vec3 uBlur; // reach across and up, as shares of the picture; threshold

const int TAPS = 2 + DETAIL * 3;

void main() {
  vec4 sum = vec4(0.0);
  for (int i = -TAPS; i <= TAPS; i++) {
    float share = float(i) / float(TAPS + 1);
    vec3 tap = max(textureLod(uPicture, vUv + uBlur.xy * share, 0.0).rgb - uBlur.z, 0.0);
    sum += vec4(linear(tap), 1.0) * (1.0 - abs(share));
  }
  colour = vec4(sqrt(sum.rgb / sum.a) / (1.0 - uBlur.z), 1.0);
}`,
}

/** The picture of the world on the canvas, with bloom and darkened corners. */
export const present: Source = {
  vertex,
  fragment: /* glsl */ `
in vec2 vUv;
uniform sampler2D uPicture;
uniform sampler2D uBloom;

void main() {
#if DETAIL == 0
  // The picture is smaller than the canvas. Easing from texel to texel keeps its edges crisp.
  vec2 size = vec2(textureSize(uPicture, 0));
  vec2 texel = vUv * size - 0.5;
  vec3 picture = textureLod(uPicture, (floor(texel) + smoothstep(0.0, 1.0, fract(texel)) + 0.5) / size, 0.0).rgb;
#else
  vec3 picture = textureLod(uPicture, vUv, 0.0).rgb;
  picture += textureLod(uBloom, vUv, 0.0).rgb * (1.0 - picture) * (0.1 + 0.55 * uSwitches[SWITCH_DUSK]);
#endif
  vec2 off = vUv - 0.5;
  colour = vec4(picture * (1.0 - dot(off, off) * 0.42), 1.0);
}`,
}

/** Water and snow on the windscreen. Each drop is a small lens on the picture behind it. */
export const glass: Source = {
  vertex: /* glsl */ `
in vec2 aCorner;
in vec4 aDrop; // x, y and radius on the pane, in metres; length of its trail
in float aFrozen;
out vec2 vAt;
out vec3 vClip;
out vec4 vDrop;
out vec3 vDaylight;
uniform mat4 uModel;

void main() {
  // Larger than life, or the picture in a drop would be lost at a screen's resolution.
  float radius = aDrop.z * 1.45;
  float tail = aDrop.w / radius;
  vAt = aCorner * 1.25 + vec2(0.0, aCorner.y * tail > 0.0 ? tail : 0.0);
  // The pane leans away, so drops are drawn taller in order to look round.
  gl_Position = uViewProjection * uModel * vec4(aDrop.xy + vAt * radius * vec2(1.0, 1.25), 0.0, 1.0);
  vClip = gl_Position.xyw;
  vDaylight = sqrt(uSkyLight * 0.8 + lampsAt(uEye.xz).rgb * 0.4 + 0.02);
  vDrop = vec4(tail, aFrozen, radius / gl_Position.w, fract(aDrop.z * 9173.0) * 6.283);
}`,
  fragment: /* glsl */ `
in vec2 vAt;
in vec3 vClip;
in vec3 vDaylight;
in vec4 vDrop; // trail in radii, frozen share, size on the screen, a phase of its own
uniform sampler2D uPicture;

void main() {
  vec2 uv = vClip.xy / vClip.z * 0.5 + 0.5;
  vec4 behind = textureLod(uPicture, uv, 0.0);
  vec2 at = vAt * (1.0 + 0.09 * sin(vAt.yx * 2.3 + vDrop.w));
  at.x *= 1.0 + 0.14 * clamp(at.y, -1.0, 1.0);
  float radial = length(at);
  float soft = min(uPass.x / vDrop.z * 1.2 + 0.06, 0.6);
  float bead = fadeOut(1.0 - soft, 1.0, radial);

  float along = clamp(vAt.y / (vDrop.x + 1e-4), 0.0, 1.0);
  float across = (vAt.x + 0.3 * along * sin(vAt.y * 0.5 + vDrop.w)) / (0.6 - 0.35 * along);
  float trail = fadeOut(0.5, 1.0, abs(across)) * step(1e-3, along) * (1.0 - along) * (1.0 - bead) * 0.8;

  // A bead turns a wide view upside down; a trail only bends it sideways.
  vec2 bend = mix(vec2(across * 0.012, 0.0), at * (0.6 + 0.5 * radial * radial) * vec2(0.075, 0.15), bead);
  vec2 seen = uv - bend + vec2(0.0, 0.02 * bead);
#if DETAIL == 0
  // The rows behind the dashboard are not drawn, so a drop looks no lower than itself near them.
  seen.y = max(seen.y, min(uv.y, 0.3));
#endif
  vec4 lens = textureLod(uPicture, seen, 0.0);
  vec3 water = mix(behind.rgb * 0.7, lens.rgb * 1.12, 0.25 + 0.75 * lens.a);
  water *= 1.0 - 0.42 * bead * smoothstep(0.55, 1.0, radial) * smoothstep(-0.6, 0.6, at.y);
  water += vDaylight * (0.75 * fadeOut(0.05, 0.34, distance(at, vec2(-0.3, 0.42))) + 0.3 * bead * smoothstep(0.45, 0.95, -at.y) + 0.06 * trail);

#if DETAIL == 0
  float arms = 0.8;
#else
  float arms = 0.8 + 0.2 * cos(6.0 * atan(vAt.y, vAt.x + 1e-6) + vDrop.w) * vDrop.y;
#endif
  float flake = fadeOut(0.35, 1.15 * arms, length(vAt)) * vDrop.y;
  float wet = (bead + trail) * (1.0 - vDrop.y);
  colour = (vec4(water, 1.0) * wet + vec4(min(vDaylight * 1.1 + 0.1, 1.0), 1.0) * flake) * behind.a;
}`,
}

/** The glass of the rear-view mirror. */
export const mirror: Source = {
  vertex: /* glsl */ `
in vec3 aPosition;
in vec2 aUv;
out vec2 vUv;
uniform mat4 uModel;

void main() {
  vUv = vec2(1.0 - aUv.x, aUv.y);
  gl_Position = uViewProjection * uModel * vec4(aPosition, 1.0);
}`,
  fragment: /* glsl */ `
in vec2 vUv;
uniform sampler2D uRearView;

void main() {
  colour = vec4(textureLod(uRearView, vUv, 0.0).rgb * 0.92, 0.0);
}`,
}
