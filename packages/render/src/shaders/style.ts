/** Curves, frames, light, the hook and fog: from a row as it lies to the colour on the screen. */
export const styleChunk = /* glsl */ `
out vec4 vColour;
// No varying is flat, which Metal and Direct3D emulate at a cost for each draw.
out vec2 vFrame;
#ifdef SOFT
out float vScale;
#endif

uniform vec4 uDistanceFade;
uniform vec4 uCloud;

// A key is a value and, in the next place, its time and 1 / the time since the key before.
#define CURVE(name, keys, count) uniform vec4 keys[count * 2]; vec4 name(float t) { vec4 value = keys[0]; for (int i = 2; i < count * 2; i += 2) value = mix(value, keys[i], clamp((t - keys[i + 1].x) * keys[i + 1].y + 1.0, 0.0, 1.0)); return value; }
#ifdef COLOUR_KEYS
CURVE(colourAt, uColourKeys, COLOUR_KEYS)
#endif
#ifdef ALPHA_KEYS
CURVE(alphaAt, uAlphaKeys, ALPHA_KEYS)
#endif
#ifdef SIZE_KEYS
CURVE(sizeAt, uSizeKeys, SIZE_KEYS)
#endif

// normal is zero for a particle that has none.
void style(inout Particle p, float along, vec3 normal) {
#ifdef COLOUR_KEYS
  p.colour *= colourAt(along);
#endif
#ifdef ALPHA_KEYS
  p.colour.a *= alphaAt(along).x;
#endif
#ifdef SIZE_KEYS
  p.size *= sizeAt(along).x;
#endif
#ifdef DISTANCE_FADE
  float away = length(p.position) / emitterScale();
  p.colour.a *= smoothstep(uDistanceFade.x, uDistanceFade.y, away);
  p.colour.a *= 1.0 - smoothstep(uDistanceFade.z, uDistanceFade.w, away);
#endif
#ifdef RANDOM_FRAME
  p.frame = p.random * uFlipbook.z;
#else
  p.frame = min(p.life, 0.99999) * uFlipbook.z * uFlipbook.w;
#endif
#if defined(LIT) && defined(HAS_NORMAL)
  p.light = mizzleLight(p.position, normal);
#elif defined(LIT)
  p.light = mizzleGlow(p.position);
#endif
#ifdef HOOKED
  readComponents();
  hook(p);
#endif
}

// For a look with no normal and no length. False if there is nothing to draw.
bool readStyled(int place, out Particle p) {
  selectRow(place);
  if (!readParticle(p)) return false;
  style(p, p.life, vec3(0.0));
  return p.size * p.colour.a > 0.0;
}

// The share of light that reaches a place, for a cloud that fills the ellipsoid of its bounds.
float cloudLight(vec3 place) {
  vec3 radii = emitterFact(2).xyz;
  vec3 inside = (place - emitterFact(1).xyz) / radii;
  vec3 ray = unit(mizzleSunDirection / radii, mizzleUp);
  float ahead = dot(inside, ray);
  float depth = sqrt(max(ahead * ahead + 1.0 - dot(inside, inside), 0.0)) - ahead;
  return exp(-uCloud.x * max(depth, 0.0));
}

// coverage is the share of what is drawn that the particle truly fills.
void paint(Particle p, vec3 place, float coverage) {
  vec3 colour = p.colour.rgb;
#ifdef CLOUD
  p.light *= cloudLight(place);
#endif
#if defined(LIT) || defined(CLOUD)
  colour = mizzleShade(colour, p.light);
#endif
#if defined(FOG) && defined(ADDITIVE)
  coverage *= mizzleTransmittance(p.position);
#elif defined(FOG)
  colour = mizzleFogged(colour, p.position);
#endif
  vColour = vec4(colour, 1.0) * (clamp(p.colour.a, 0.0, 1.0) * coverage);
#ifdef SOFT
  vScale = emitterScale();
#endif
  int frame = int(max(p.frame, 0.0)) % int(uFlipbook.z);
  vFrame = vec2(frame % int(uFlipbook.x), frame / int(uFlipbook.x));
}
`
