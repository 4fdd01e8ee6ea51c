/** Geometry that the looks share. */
export const spaceChunk = /* glsl */ `
// From -1 to 1 across the shape, and the shape's half-width on the screen in pixels.
out vec3 vCorner;
out vec4 vClip;

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

vec2 quadCorner() {
  return vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
}

vec2 halfScreenPixels() {
  return 0.5 * mizzleViewport.xy * mizzleViewport.z;
}

float pixelsInMetre(vec4 clip) {
  return length(mizzleProjection[1].xy * halfScreenPixels()) / max(clip.w, 1e-6);
}

vec3 cameraAxis(int axis) {
  return vec3(mizzleView[0][axis], mizzleView[1][axis], mizzleView[2][axis]);
}

vec3 unit(vec3 vector, vec3 fallback) {
  float squared = dot(vector, vector);
  return squared > 1e-20 ? vector * inversesqrt(squared) : fallback;
}

vec3 towardsCamera(vec3 relative) {
  bool isOrthographic = mizzleProjection[3][3] == 1.0;
  return isOrthographic ? cameraAxis(2) : unit(-relative, cameraAxis(2));
}

vec3 turn(vec3 vector, vec3 axis, float angle) {
  return mix(axis * dot(axis, vector), vector, cos(angle)) + cross(axis, vector) * sin(angle);
}

// Each particle starts at an attitude of its own, and turns about an axis of its own.
vec3 tumble(vec3 vector, Particle p) {
  vec3 dice = scatter(p.random);
  vec3 start = turn(vector, vec3(0.0, 1.0, 0.0), p.random * 6.2832);
  return turn(start, unit(dice - 0.5, vec3(1.0, 0.0, 0.0)), p.angle + dice.x * 97.0);
}

void place(vec4 clip) {
  vClip = clip;
  gl_Position = hostPosition(clip);
}
`
