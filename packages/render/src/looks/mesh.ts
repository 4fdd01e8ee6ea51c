import { vec3 } from 'gl-matrix'
import { DataTexture } from '../draw/data-texture'
import { vec4Uniform } from '../draw/uniform'
import type { LookOf, LookShader, OptionalColumns } from './look-shader'

/** For each alignment, the body of `orient`. */
const ORIENTATIONS = {
  tumble: 'return tumble(vector, p);',
  upright: 'return turn(vector, Y, p.angle) * vec3(1.0, mizzleUp.yy);',
  velocity: /* glsl */ `vec3 up = unit(p.velocity, Y);
  vec3 right = unit(cross(up, vec3(0.0, 0.0, 1.0)), vec3(1.0, 0.0, 0.0));
  return mat3(right, up, cross(right, up)) * turn(vector, Y, p.angle);`,
}

const vertex = (orientation: string): string => /* glsl */ `
// A line of positions and a line of normals, one texel for each corner of each triangle.
uniform sampler2D uMesh;
// Corners; radius.
uniform vec4 uMeshSize;

const vec3 Y = vec3(0.0, 1.0, 0.0);

vec3 orient(vec3 vector, Particle p) {
  ${orientation}
}

void main() {
  gl_Position = NOWHERE;
  int corners = int(uMeshSize.x);
  selectRow(gl_VertexID / corners);
  Particle p;
  if (!readParticle(p)) return;
  int corner = gl_VertexID % corners;
  vec3 normal = orient(texelFetch(uMesh, ivec2(corner, 1), 0).xyz, p);
  style(p, p.life, faceforward(normal, -towardsCamera(p.position), normal));
  if (!(p.size * p.colour.a > 0.0)) return;

  float radius = p.size * uMeshSize.y * pixelsInMetre(mizzleProject(p.position));
  float growth = max(1.0 / radius, 1.0);
  vec3 offset = orient(texelFetch(uMesh, ivec2(corner, 0), 0).xyz, p);
  vec3 position = p.position + offset * (p.size * growth);
  vCorner = vec3(0.0, 0.0, radius);
  paint(p, position, 1.0 / (growth * growth));
  place(mizzleProject(position));
}
`

export function mesh({ positions, indices, align }: LookOf<'mesh'>): LookShader {
  const corners = indices.length
  const data = new Float32Array(corners * 8)
  const points = indices.map((index) => positions.slice(index * 3, index * 3 + 3))
  points.forEach((point, corner) => {
    const [a, b, c] = points.slice(corner - (corner % 3))
    const normal = vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a))
    data.set(point, corner * 4)
    data.set(vec3.normalize(normal, normal), (corners + corner) * 4)
  })
  const radius = Math.max(1e-6, ...points.map((point) => Math.hypot(...point)))
  const reads: OptionalColumns[] = ['SPIN']
  if (align !== 'upright') reads.push(align === 'tumble' ? 'RANDOM' : 'VELOCITY')
  return {
    vertex: vertex(ORIENTATIONS[align]),
    fragment: 'vec4 shape() { return vec4(1.0); }',
    primitive: 'triangles',
    vertices: corners,
    reads,
    flags: { HAS_NORMAL: true },
    uniforms: { uMeshSize: vec4Uniform([corners, radius]) },
    textures: { uMesh: new DataTexture({ format: 'rgba32f', width: corners, height: 2, data }) },
    reach: { sizes: radius },
  }
}
