import { speckChunk } from '../glsl/speck-chunk'
import { weatherChunk } from '../glsl/weather-chunk'

/** A layer's box, in radii of the layer. It lies ahead of the camera, where it can be seen. */
export const BOX = [1.6, 1, 1.6]
/** Specks move at 6 to 10 eighths of the typical velocity, so all repeat after 8 boxes. */
export const SPEED_STEPS = 8

/** The share of an overview's specks that are part-way faded, so that none pops as the count changes. */
export const FADING_SHARE = 0.2

/** A speck has no state: its place comes from its number and from how far its box has scrolled. */
const SPECK = /* glsl */ `${weatherChunk}${speckChunk}
out vec4 vColour;
out vec3 vCorner;

vec4 rollDice(float seed) {
  return weatherHash(uint(gl_VertexID >> 2) * 4u + uint(seed) * 0x400000u + uvec4(1, 2, 3, 4));
}

float paceOf(vec4 dice) {
  return floor(${SPEED_STEPS - 2}.0 + 5.0 * dice.w) / ${SPEED_STEPS}.0;
}

vec2 flutterOf(vec4 dice) {
  return sin(weatherAir.y * 1.5708 + dice.wx * 917.0);
}

// Sets this corner of a streak that is "metres" wide and no less than "least" pixels. Gives the share
// of what is drawn that the speck truly fills.
float placeCorner(vec4 head, vec4 tail, float metres, float least) {
  vec2 halfScreen = 0.5 * mizzleViewport.xy * mizzleViewport.z;
  vec2 path = (head.xy / head.w - tail.xy / tail.w) * halfScreen;
  float travel = length(path);
  vec2 along = travel > 1e-3 ? path / travel : vec2(0.0, 1.0);
  float width = metres * length(mizzleProjection[1].xy * halfScreen) / head.w;
  float drawn = max(width, least);
  vCorner.xy = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  vCorner.z = 0.0;
  vec2 offset = (vec2(along.y, -along.x) * vCorner.x + along * vCorner.y) * drawn;
  vec4 end = vCorner.y > 0.0 ? head : tail;
  gl_Position = hostPosition(vec4(end.xy / end.w + offset / halfScreen, head.z / head.w, 1.0));
  return width / drawn * (travel + width) / (travel + drawn);
}

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);
`

export const FAR_VERTEX = /* glsl */ `${SPECK}
// 0: the scroll in boxes; the radius. 1: the camera in boxes; metres at which specks are full.
// 2: velocity; diameter drawn. 3: colour. 4: seed; 1 for streaks; 1 for water; metres of flutter.
uniform vec4 uLayer[5];

const vec3 BOX = vec3(${BOX.join(', ')});

void main() {
  gl_Position = NOWHERE;
  float radius = uLayer[0].w;
  vec4 dice = rollDice(uLayer[4].x);
  float pace = paceOf(dice);
  vec3 middle = -0.45 * vec3(mizzleView[0][2], mizzleView[1][2], mizzleView[2][2]) / BOX;
  vec3 inBox = fract(dice.xyz + uLayer[0].xyz * pace - uLayer[1].xyz - middle) - 0.5;
  vec3 relative = (inBox + middle) * BOX * radius;
  relative.xz += uLayer[4].w * flutterOf(dice);

  float metres = length(relative);
  vec3 edges = min((0.5 - abs(inBox)) * 8.0, 1.0);
  float alpha = edges.x * edges.y * edges.z * (1.0 - smoothstep(0.6 * radius, radius, metres));
  alpha *= smoothstep(0.45 * uLayer[1].w, uLayer[1].w, metres);
  vec4 head = mizzleProject(relative);
  if (alpha < 0.01 || max(abs(head.x), abs(head.y)) > 1.3 * head.w) return;
  alpha *= weatherOpenSky(relative + weatherEye);
  if (alpha < 0.01) return;

  vec3 passing = uLayer[2].xyz * pace - mizzleMotion.xyz;
  float thinning = inversesqrt(max(length(passing) / 9.0, 1.0));
  float seconds = mizzleMotion.w * uLayer[4].y * mix(1.0, weatherStretch(metres) * thinning, uLayer[4].z);
  vec4 tail = mizzleProject(relative - passing * min(seconds, 0.3 * metres / (length(passing) + 1e-6)));
  alpha *= placeCorner(head, tail, uLayer[2].w, 1.0);

  vec4 light = weatherSpeckLight(relative, uLayer[4].z);
  alpha *= uLayer[3].a * light.a * (0.5 + fract(dice.w * 37.0)) * mix(1.0, thinning, uLayer[4].z);
  // Fading, and not taking the fog's colour, leaves the contrast of what lies behind as stated.
  vColour = vec4(mizzleShade(uLayer[3].rgb, light.rgb), 1.0) * min(alpha * weatherTransmittance(metres), 1.0);
}
`

export const OVERVIEW_VERTEX = /* glsl */ `${SPECK}
// 0: the scroll in cubes; the cube's side. 1: its centre in cubes; how many specks it holds.
// 2: from a streak's tail to its head; diameter drawn. 3: colour.
// 4: seed; the scene's y from the camera; 1 for water; metres of flutter.
// 5: the cube's centre from the camera; the shear. 6: the scene's plane, as normal and offset.
// 7: metres to the scene; the slab's depth; the depths of the near and far planes.
uniform vec4 uLayer[8];

void main() {
  gl_Position = NOWHERE;
  vec4 dice = rollDice(uLayer[4].x);
  float pace = paceOf(dice);
  vec3 inCube = fract(dice.xyz + uLayer[0].xyz * pace - uLayer[1].xyz + 0.5) - 0.5;
  vec3 relative = uLayer[5].xyz + inCube * uLayer[0].w;
  relative.xz += uLayer[4].w * flutterOf(dice);
  vec3 shear = uLayer[5].w * vec3(mizzleView[0][1], 0.0, mizzleView[2][1]);
  relative += shear * (relative.y - uLayer[4].y - 0.5 * uLayer[7].y);

  // From 0 where the slab meets the scene to 1 at its near face.
  vec3 ray = weatherSightLine(relative);
  float along = dot(relative, ray);
  float height = (uLayer[7].x - along) / uLayer[7].y;
  vec3 edges = min((0.5 - abs(inCube)) * 30.0, 1.0);
  float alpha = edges.x * edges.y * edges.z * min(min(height * 20.0, (1.0 - height) * 8.0), 1.0);
  vec4 head = mizzleProject(relative);
  if (alpha < 0.01 || max(abs(head.x), abs(head.y)) > 1.1 * head.w) return;
  vec3 streak = uLayer[2].xyz * pace;
  vec4 tail = mizzleProject(relative - streak - shear * streak.y);

  // Sliding along the line of sight moves nothing in the picture. It lays the slab on the scene's
  // plane and between the clipping planes, which is where cover, lamps and depth then act on it.
  vec3 start = relative - ray * along;
  float toScene = (uLayer[6].w - dot(uLayer[6].xyz, start)) / min(dot(uLayer[6].xyz, ray), -0.05);
  vec2 limits = uLayer[7].zw / -(mat3(mizzleView) * ray).z;
  limits += vec2(1e-4, -1e-4) * min(limits.y - limits.x, 1000.0);
  toScene = clamp(toScene, limits.x, limits.y);
  // The nearest specks spread on to the near plane, so that some pass in front of whatever is there.
  float room = toScene - limits.x;
  float lift = mix(height * sqrt(height) * min(uLayer[7].y, room), room, smoothstep(0.7, 1.0, height));
  vec3 place = start + ray * (toScene - lift);
  alpha *= weatherOpenSky(place + weatherEye);
  if (alpha < 0.01) return;
  vec4 slid = mizzleProject(place);
  head.z = slid.z / slid.w * head.w;

  // Specks too small for the picture are drawn larger and fewer, and not fainter.
  float size = fract(dice.w * 37.0);
  float width = uLayer[2].w * mix(0.55 + 0.9 * size * size, 1.0, uLayer[4].z);
  float count = uLayer[1].w * placeCorner(head, tail, width, 1.25);
  alpha *= min((1.0 - float(gl_VertexID >> 2) / count) / ${FADING_SHARE} + 0.5, 1.0);
  if (alpha < 0.01) gl_Position = NOWHERE;

  vec4 light = weatherSpeckLight(place, uLayer[4].z);
  // From afar few specks are near a lamp, so those in the dark are shown brighter than they would be.
  light *= mix(vec4(2.0, 2.0, 2.0, 1.0 + 0.4 * uLayer[4].z), vec4(1.0), min(light.g * 4.0, 1.0));
  alpha *= uLayer[3].a * light.a * mix(0.9 + 0.5 * size, 0.5 + 0.9 * size, uLayer[4].z);
  // A dim speck hides less of what is behind it, or it would show as soot on lamplit ground.
  vec3 white = mizzleShade(vec3(1.0), light.rgb);
  float opacity = min(max(white.r, max(white.g, white.b)) / 0.75, 1.0);
  vColour = vec4(mizzleShade(uLayer[3].rgb, light.rgb), opacity) * min(alpha, 1.0);
  vCorner.z = 1.0 - uLayer[4].z;
}
`

export const FAR_FRAGMENT = /* glsl */ `
in vec4 vColour;
// From -1 to 1 across the quad; 1 for a flake that is seen from afar.
in vec3 vCorner;
out vec4 fragColour;

void main() {
  // Multisampling shades pixels whose centres lie outside the quad.
  vec2 slopes = max(1.0 - vec2(abs(vCorner.x), vCorner.y * vCorner.y), 0.0);
  // Such a flake is round, with a greyer rim that shows it against lying snow.
  float disc = max(1.0 - dot(vCorner.xy, vCorner.xy), 0.0);
  vec4 flake = vec4(vColour.rgb * (0.72 + 0.36 * disc), vColour.a) * disc;
  fragColour = hostColour(mix(vColour * slopes.x * slopes.y, flake, vCorner.z));
}
`
