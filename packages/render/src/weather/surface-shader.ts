import { weatherChunk } from './chunk'
import { weatherMaterialChunk } from './material-chunk'
import { weatherShadingChunk } from './shading-chunk'

const HEAD = /* glsl */ `${weatherChunk}${weatherMaterialChunk}${weatherShadingChunk}
in vec3 vPlace;
in vec3 vRelative;
in vec3 vNormal;
out vec4 fragColour;

float openSky() {
  float roofed = 0.0;
  for (int i = 0; i < 4; i++) {
    vec2 corner = (vec2(i & 1, i >> 1) - 0.5) * mat2(0.9, 0.45, -0.45, 0.9);
    roofed += weatherRead(weatherShelterMap, vPlace.xz + corner, vec4(0.0)).w;
  }
  return 1.0 - 0.25 * roofed;
}
`

/** Ground of one colour, mottled like tarmac or packed earth. */
export const TERRAIN_FRAGMENT = /* glsl */ `${HEAD}
// Linear albedo; roughness.
uniform vec4 uDry;

void main() {
  float blur = sqrt(length(dFdx(vPlace.xz)) * length(dFdy(vPlace.xz)));
  vec3 grit = weatherDetail(vPlace.xz + vPlace.zx * vec2(0.5, -0.5), 28.0, blur);
  float mottle = 0.72 + 0.3 * grit.x + 0.26 * weatherDetail(vPlace.xz, 0.875, blur).x;
  vec3 normal = normalize(vNormal);
  WeatherMaterial m = weatherMaterial(vPlace, normal, uDry.rgb * mottle, uDry.a, weatherGround(vPlace.xz));
  m.normal.xz += grit.yz * 0.05 * (1.0 - m.puddle) * (1.0 - m.snow);
  m.normal = normalize(m.normal);
  fragColour = hostColour(vec4(weatherShade(m, vRelative, openSky()), 1.0));
}
`

/** Snow alone, through which the game's own surface shows where it is thin. */
const snowFragment = (body: string): string => /* glsl */ `${HEAD}
void main() {
  float blur = sqrt(length(dFdx(vPlace.xz)) * length(dFdy(vPlace.xz)));
  vec3 normal = normalize(vNormal);
  WeatherMaterial m = WeatherMaterial(vec3(0.0), normal, 0.9, 0.0, 0.0);
  ${body}
  if (m.snow < 0.02) discard;
  m.albedo /= m.snow;
  m.normal = normalize(m.normal);
  fragColour = hostColour(vec4(weatherShade(m, vRelative, open), 1.0) * m.snow);
}
`

export const GROUND_SNOW_FRAGMENT = snowFragment(/* glsl */ `
  weatherSnow(m, vPlace, normal, weatherGround(vPlace.xz).z, weatherTrack(vPlace.xz), blur);
  float open = openSky();`)

export const ROOF_SNOW_FRAGMENT = /* glsl */ `in float vDepth;
${snowFragment(/* glsl */ `
  // The rounded edge is steep, but holds its snow all the same.
  m.normal = vec3(0.0, 1.0, 0.0);
  weatherSnow(m, vPlace, m.normal, vDepth, 0.0, blur);
  m.normal += normal - vec3(0.0, 1.0, 0.0);
  float open = 0.55 + 0.45 * max(normal.y, 0.0);`)}`
