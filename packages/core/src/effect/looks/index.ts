import * as s from '../../base/schema'
import { mesh } from './mesh'
import { billboard, point, streak } from './sprites'
import { ribbon, strand } from './strips'

const anyLook = s.variant([billboard, point, streak, mesh, ribbon, strand])

/** What no one key can check, and what a look must be if it fails. */
const RULES: [(look: s.Output<typeof anyLook>) => boolean, string][] = [
  [
    (look) => look.type !== 'mesh' || look.indices.every((i) => i * 3 < look.positions.length),
    'a mesh whose indices all name one of its positions',
  ],
  [
    (look) =>
      look.type !== 'mesh' || !look.uvs || look.uvs.length * 3 === look.positions.length * 2,
    'a mesh with two uvs for each vertex',
  ],
  [
    (look) => look.type !== 'billboard' || look.stretch === 0 || look.facing === 'velocity',
    "a look with facing: 'velocity', for stretch to act along",
  ],
  [
    (look) => !('flipbook' in look && look.flipbook) || look.texture !== undefined,
    'a look with a texture, for the flipbook to divide',
  ],
]

export const lookSchema = RULES.reduce(
  (look, [holds, allowed]) => s.check(look, holds, allowed),
  anyLook,
)

/** How particles are drawn. Core stores it; a renderer reads it. */
export type Look = s.Input<typeof lookSchema>
