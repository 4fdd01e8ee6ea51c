import { weatherChunk } from './chunk'
import { speckChunk } from './speck-chunk'

/** A layer's box, in radii of the layer. It lies ahead of the camera, where it can be seen. */
export const BOX = [1.6, 1, 1.6]
/** Specks move at 6 to 10 eighths of the typical velocity, so all repeat after 8 boxes. */
export const SPEED_STEPS = 8

/** A speck has no state: its place comes from its number and from how far the layer has scrolled. */
export const FAR_VERTEX = /* glsl */ `${weatherChunk}${speckChunk}
// 0: the scroll in boxes; the radius. 1: the camera in boxes; metres at which specks are full.
// 2: velocity; diameter drawn. 3: colour. 4: seed; 1 for streaks; 1 for water; metres of flutter.
uniform vec4 uLayer[5];
out vec4 vColour;
out vec2 vCorner;

const vec3 BOX = vec3(${BOX.join(', ')});

void main() {
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  float radius = uLayer[0].w;
  vec4 dice = weatherHash(uint(gl_VertexID >> 2) * 4u + uint(uLayer[4].x) * 0x400000u + uvec4(1, 2, 3, 4));
  float pace = floor(${SPEED_STEPS - 2}.0 + 5.0 * dice.w) / ${SPEED_STEPS}.0;
  vec3 middle = -0.45 * vec3(mizzleView[0][2], mizzleView[1][2], mizzleView[2][2]) / BOX;
  vec3 inBox = fract(dice.xyz + uLayer[0].xyz * pace - uLayer[1].xyz - middle) - 0.5;
  vec3 relative = (inBox + middle) * BOX * radius;
  relative.xz += uLayer[4].w * sin(weatherAir.y * 1.5708 + dice.wx * 917.0);

  float metres = length(relative);
  vec3 edges = min((0.5 - abs(inBox)) * 8.0, 1.0);
  float alpha = edges.x * edges.y * edges.z * (1.0 - smoothstep(0.6 * radius, radius, metres));
  alpha *= smoothstep(0.45 * uLayer[1].w, uLayer[1].w, metres);
  vec4 head = mizzleProject(relative);
  if (alpha < 0.01 || max(abs(head.x), abs(head.y)) > 1.3 * head.w) return;
  vec3 place = relative + weatherEye;
  if (place.y < weatherCover(place.xz).y) return;

  vec3 passing = uLayer[2].xyz * pace - mizzleMotion.xyz;
  float thinning = inversesqrt(max(length(passing) / 9.0, 1.0));
  float seconds = mizzleMotion.w * uLayer[4].y * mix(1.0, weatherStretch(metres) * thinning, uLayer[4].z);
  vec4 tail = mizzleProject(relative - passing * min(seconds, 0.3 * metres / (length(passing) + 1e-6)));
  vec2 halfScreen = 0.5 * mizzleViewport.xy * mizzleViewport.z;
  vec2 path = (head.xy / head.w - tail.xy / tail.w) * halfScreen;
  float travel = length(path);
  vec2 along = travel > 1e-3 ? path / travel : vec2(0.0, 1.0);
  float width = uLayer[2].w * length(mizzleProjection[1].xy * halfScreen) / head.w;
  float drawn = max(width, 1.0);
  vCorner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  vec2 offset = (vec2(along.y, -along.x) * vCorner.x + along * vCorner.y) * drawn;
  vec4 end = vCorner.y > 0.0 ? head : tail;

  vec4 light = weatherSpeckLight(relative, uLayer[4].z);
  alpha *= uLayer[3].a * light.a * (0.5 + fract(dice.w * 37.0)) * mix(1.0, thinning, uLayer[4].z);
  alpha *= width / drawn * (travel + width) / (travel + drawn);
  // Fading, and not taking the fog's colour, leaves the contrast of what lies behind as stated.
  vColour = vec4(mizzleShade(uLayer[3].rgb, light.rgb), 1.0) * min(alpha * weatherTransmittance(metres), 1.0);
  gl_Position = hostPosition(vec4(end.xy / end.w + offset / halfScreen, head.z / head.w, 1.0));
}
`

export const FAR_FRAGMENT = /* glsl */ `
in vec4 vColour;
in vec2 vCorner;
out vec4 fragColour;

void main() {
  // Multisampling shades pixels whose centres lie outside the quad.
  vec2 slopes = max(1.0 - vec2(abs(vCorner.x), vCorner.y * vCorner.y), 0.0);
  fragColour = hostColour(vColour * slopes.x * slopes.y);
}
`
