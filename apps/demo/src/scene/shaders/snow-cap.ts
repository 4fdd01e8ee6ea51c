import { THICKEST_CAP_M } from '../models/snow-caps'
import { solidLight } from './solid-light'
import type { Source } from './source'

/** Metres of snow on open ground from which roofs have caps. Less is only a change of colour. */
export const CAP_FROM_M = 0.01

/** Snow with depth. It is drawn thicker than life, or from the street it would be a line. */
export const snowCap: Source = {
  vertex: /* glsl */ `
in vec3 aPosition;
in vec3 aNormal;
in vec2 aCap; // share of the full thickness; metres above the ground
out vec4 vPoint;
out vec3 vNormal;

void main() {
  float growth = (weatherOpen.z - ${CAP_FROM_M}) / (weatherOpen.z + 0.015);
  vPoint = vec4(aPosition, aCap.y);
  vPoint.y += mix(0.01, ${THICKEST_CAP_M}, aCap.x * growth);
  vNormal = aNormal;
  gl_Position = uViewProjection * vec4(vPoint.xyz, 1.0);
}`,
  fragment: /* glsl */ `${solidLight}
in vec4 vPoint;
in vec3 vNormal;
uniform sampler2D uNoise;

void main() {
  vec4 noise = texture(uNoise, vPoint.xz * 0.12);
  vec3 normal = normalize(normalize(vNormal) + vec3(noise.g - 0.5, 0.0, noise.b - 0.5) * 0.35);
  float sun = max(dot(normal, uSun.xyz), 0.0) * sunlit(inShadowMap(vPoint.xyz, normal));
  // Light gets into snow and out again, so an edge is bright where a wall would be dim.
  vec3 light = lightOn(vPoint.xyz, normal, vPoint.w) + uSkyLight * (0.15 + 0.6 * (1.0 - abs(normal.y))) + uSunLight * sun;
  colour = vec4(show(SNOW_COLOUR * (0.94 + 0.1 * noise.a) * light, vec3(0.0), air(vPoint.xyz)), 1.0);
}`,
}
