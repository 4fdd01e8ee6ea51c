import type { LookShader } from './look-shader'

/** Devices cap the size of points, some as low as this; keeping to it makes them all agree. */
const WIDEST_POINT_PIXELS = 63

const VERTEX = /* glsl */ `
void main() {
  gl_Position = NOWHERE;
  gl_PointSize = 1.0;
  Particle p;
  if (!readStyled(gl_VertexID, p)) return;

  vec4 clip = mizzleProject(p.position);
  float radius = 0.5 * p.size * pixelsInMetre(clip);
  float filled = min(radius, 1.0);
  gl_PointSize = clamp(2.0 * radius, 2.0, ${WIDEST_POINT_PIXELS}.0);
  vCorner = vec3(0.0, 0.0, radius);
  paint(p, p.position, filled * filled);
  place(clip);
}
`

const FRAGMENT = /* glsl */ `
#undef CORNER
#define CORNER (vec2(2.0, -2.0) * (gl_PointCoord - 0.5))

vec4 shape() {
  return spot(CORNER);
}
`

export function point(): LookShader {
  return {
    vertex: VERTEX,
    fragment: FRAGMENT,
    primitive: 'points',
    vertices: 1,
    reads: [],
    reach: { sizes: 0.5 },
  }
}
