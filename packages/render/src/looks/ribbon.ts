import { vec4Uniform } from '../draw/uniform'
import type { LookOf, LookShader } from './look-shader'
import { stripFragment, stripVertex } from './strip'

const PATH = /* glsl */ `
#define UP_THE_PICTURE -1.0
// Segments, which is also the number of trail slots; taper; fade.
uniform vec4 uStrip;

vec3 trailAt(int stepsBack) {
  int slots = int(uStrip.x);
  int slot = (int(emitterFact(1).w) - stepsBack + slots) % slots;
  return emitterFact(0).xyz + columns(TRAIL + 3 * slot);
}

// The point, and how far along the ribbon it lies, from 0 at the head to 1 at the tail.
vec4 pathAt(Particle p, int joint) {
  if (joint == 0) return vec4(p.position, 0.0);
  float phase = emitterFact(2).w;
#ifdef INTERPOLATED
  // The newest slots may lie ahead of the head, which is drawn where it was a moment ago.
  if (float(joint - 1) + phase < emitterFact(3).w) return vec4(p.position, 0.0);
#endif
  vec3 point = trailAt(joint - 1);
  // The tail slides towards the next slot, so that the length does not jump when one is dropped.
  if (joint == int(uStrip.x)) return vec4(mix(point, trailAt(joint - 2), phase), 1.0);
  return vec4(point, (float(joint - 1) + phase) / (uStrip.x - 1.0));
}

void styleAlong(inout Particle p, float along) {
  p.size *= 1.0 - uStrip.y * along;
  p.colour.a *= 1.0 - uStrip.z * along;
  style(p, p.life, vec3(0.0));
}
`

export function ribbon({ points, duration, taper, fade }: LookOf<'ribbon'>): LookShader {
  return {
    vertex: PATH + stripVertex,
    fragment: stripFragment,
    primitive: 'quads',
    vertices: 4 * points,
    reads: ['TRAIL'],
    uniforms: { uStrip: vec4Uniform([points, taper, fade]) },
    reach: { sizes: 0.5, seconds: duration },
  }
}
