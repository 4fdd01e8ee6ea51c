/**
 * A band through the points `pathAt(p, 0 … SEGMENTS)`, turned to face the camera. Each segment is
 * a quad, and the quads on both sides of a joint work out the same two vertices for it.
 */
export const stripVertex = /* glsl */ `
void main() {
  gl_Position = NOWHERE;
  int segments = int(uStrip.x);
  int quad = gl_VertexID >> 2;
  selectRow(quad / segments);
  Particle p;
  if (!readParticle(p)) return;

  int joint = quad % segments + ((gl_VertexID >> 1) & 1);
  vec4 here = pathAt(p, joint);
  vec3 tangent = pathAt(p, min(joint + 1, segments)).xyz - pathAt(p, max(joint - 1, 0)).xyz;
  p.position = here.xyz;
  styleAlong(p, here.w);

  vec3 side = unit(cross(tangent, towardsCamera(p.position)), vec3(0.0));
  float scale = pixelsInMetre(mizzleProject(p.position));
  float radius = 0.5 * p.size * scale;
  // Half a pixel more on each side gives the edge room to be smoothed.
  float drawn = max(radius, 0.5) + 0.5;
  float across = quadCorner().x;
  vec3 position = p.position + side * (across * drawn / scale);

  vCorner = vec3(across, UP_THE_PICTURE * (2.0 * here.w - 1.0), drawn);
  paint(p, position, clamp(2.0 * radius, 0.0, 1.0));
  place(mizzleProject(position));
}
`

export const stripFragment = /* glsl */ `
vec4 shape() {
  float edge = clamp((1.0 - abs(vCorner.x)) * vCorner.z, 0.0, 1.0);
#ifdef PICTURE
  return edge * picture(vCorner.xy);
#else
  return vec4(edge);
#endif
}
`
