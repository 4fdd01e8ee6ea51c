import { mesh } from '../looks/mesh'
import { billboard, point, streak } from '../looks/sprites'
import { ribbon, strand } from '../looks/strips'
import * as s from '../schema'

export const lookSchema = s.check(
  s.variant([billboard, point, streak, mesh, ribbon, strand]),
  (look) => look.type !== 'mesh' || look.indices.every((i) => i * 3 < look.positions.length),
  'a mesh whose indices all name one of its positions',
)

/** How particles are drawn. Core stores it; a renderer reads it. */
export type Look = s.Input<typeof lookSchema>
/** A look with its defaults filled in. */
export type LookSettings = s.Output<typeof lookSchema>
