import { CAR } from '../../world'
import { Switch } from '../render/switches'
import { airVarying, common, lighting } from './common'
import { weather } from './weather'

/** The two stages of a program, in GLSL ES 3.00, without the shared chunks. */
export interface Source {
  vertex: string
  fragment: string
}

/** Samples along each line of sight through the headlight beams, by level of detail. */
const BEAM_SAMPLES = [2, 5, 10]

/** A whole program: the settings and shared chunks, then its own source. */
export function assemble(source: Source, detail: number, defines: readonly string[]): Source {
  const head = [
    '#version 300 es',
    'precision highp float;',
    'precision highp int;',
    'precision highp sampler2D;',
    `#define DETAIL ${detail}`,
    `#define BEAM_SAMPLES ${BEAM_SAMPLES[detail]}`,
    `#define HEADLIGHT vec3(${CAR.headlight.join(', ')})`,
    '#define SNOW_COLOUR vec3(0.84, 0.88, 0.95)',
    `#define SWITCH_DUSK ${Switch.dusk}`,
    `#define SWITCH_HEADLIGHTS ${Switch.headlights}`,
    `#define SWITCH_TAIL ${Switch.tail}`,
    ...defines.map((name) => `#define ${name}`),
  ].join('\n')
  const shared = [weather, common, lighting, airVarying].join('\n')
  return {
    vertex: `${head}\n#define VARYING out\n${shared}\n${source.vertex}`,
    fragment: `${head}\n#define VARYING in\nout vec4 colour;\n${shared}\n${source.fragment}`,
  }
}
