import { solidAttributes, solidLight } from './solid-light'
import type { Source } from './source'

const varyings = /* glsl */ `${solidLight}
VARYING vec2 vUv;
VARYING vec3 vGlow;
#if DETAIL == 0
VARYING vec3 vLight;
#else
VARYING vec4 vPoint; // in the world; metres above the ground
VARYING vec3 vNormal;
#endif

vec3 wholeLight(vec3 point, vec3 normal, float aboveGround) {
  vec3 light = lightOn(point, normal, aboveGround);
#ifndef CABIN
  light += uSunLight * (max(dot(normal, uSun.xyz), 0.0) * sunlit(inShadowMap(point, normal)));
#endif
  return light;
}
`

const vertex = /* glsl */ `${varyings}${solidAttributes}
void main() {
  vec3 point = (uModel * vec4(aPosition, 1.0)).xyz;
  vec3 normal = mat3(uModel) * aNormal;
  vUv = aUv;
  vGlow = linear(aColour.rgb) * aFinish.z * uSwitches[int(aFinish.w)];
#if DETAIL == 0
  vLight = wholeLight(point, normal, aColour.a);
#else
  vPoint = vec4(point, aColour.a);
  vNormal = normal;
#endif
  PASS_AIR(point);
#ifndef CABIN
  // Slid towards the eye, which no one can see, so that it wins the depth test at any distance.
  point = mix(point, uEye, 0.002);
#endif
  gl_Position = uViewProjection * vec4(point, 1.0);
}
`

const fragment = /* glsl */ `${varyings}
uniform sampler2D uDecals;
uniform sampler2D uDecalGlow;

void main() {
  vec4 painted = texture(uDecals, vUv);
  vec3 glow = vGlow;
  if (glow != vec3(0.0)) glow *= linear(texture(uDecalGlow, vUv).rgb);
#if DETAIL == 0
  vec3 light = vLight;
#else
  vec3 light = wholeLight(vPoint.xyz, normalize(vNormal), vPoint.w);
#endif
  vec3 albedo = linear(painted.rgb / max(painted.a, 0.01));
  colour = withAlpha(show(albedo * light, glow, AIR(vPoint.xyz)), painted.a);
}
`

/** A picture from the atlas, on a wall or, with `CABIN`, on the dashboard. */
export const decal: Source = { vertex, fragment }
