import { vec4Uniform } from '../draw/uniform'
import type { Layer, LookOf, LookShader } from './look-shader'
import { stripFragment, stripVertex } from './strip'

const PATH = /* glsl */ `
#define UP_THE_PICTURE 1.0
// Segments; seconds from root to tip; sway in metres; drag in 1/s.
uniform vec4 uStrip;
// Gravity; wind.
uniform vec4 uForces[2];

// The point, and how far along the strand it lies, from 0 at the root to 1 at the tip.
vec4 pathAt(Particle p, int joint) {
  float along = float(joint) / uStrip.x;
  float t = along * uStrip.y;
#ifdef DRAG
  float drag = column(DRAG);
#else
  float drag = uStrip.w;
#endif
  // Flight under linear drag, with the series that it tends to where the exact form cancels.
  float x = drag * t;
  float coast = t * (x < 0.05 ? 1.0 - x / 2.0 + x * x / 6.0 : (1.0 - exp(-x)) / x);
  float fall = x < 0.05 ? t * t * (0.5 - x / 6.0) : (t - coast) / drag;
  vec3 point = p.position + p.velocity * coast + (uForces[0].xyz + drag * uForces[1].xyz) * (fall * emitterScale());
#ifdef SWAY
  // A wave that crosses the patch, and a little of each strand's own.
  float wave = p.age * 1.7 - dot(columns(POSITION).xz, vec2(0.9, 0.5)) / emitterScale();
  float own = p.age * 2.9 + p.random * 6.2832;
  point.xz += uStrip.z * emitterScale() * along * along * vec2(0.75 * sin(wave) + 0.25 * sin(own), 0.3 * cos(own));
#endif
  return vec4(point, along);
}

void styleAlong(inout Particle p, float along) {
  style(p, along, vec3(0.0));
}
`

export function strand({ segments, duration, sway }: LookOf<'strand'>, layer: Layer): LookShader {
  const drag = layer.drag[0] / layer.mass[0]
  return {
    vertex: PATH + stripVertex,
    fragment: stripFragment,
    primitive: 'quads',
    vertices: 4 * segments,
    reads: sway > 0 ? ['VELOCITY', 'DRAG', 'LIFETIME', 'RANDOM'] : ['VELOCITY', 'DRAG'],
    flags: { SWAY: sway > 0, STILL: true },
    uniforms: {
      uStrip: vec4Uniform([segments, duration, sway, drag]),
      uForces: vec4Uniform([...layer.gravity, 0, ...layer.wind, 0]),
    },
    reach: { sizes: 0.5, metres: sway, seconds: duration },
  }
}
