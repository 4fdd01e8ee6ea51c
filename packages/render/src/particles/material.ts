import type { ParticleBatch, ParticleComponents } from 'mizzle'
import type { Draw, ShaderHook, Uniform } from '../draw/draw'
import { lookShader } from '../looks'
import type { Layer, LookShader, OptionalColumns } from '../looks/look-shader'
import { fragmentHead, fragmentMain } from '../shaders/fragment'
import { pictureChunk } from '../shaders/picture'
import { particleStruct, rowChunk } from '../shaders/row'
import { spaceChunk } from '../shaders/space'
import { styleChunk } from '../shaders/style'
import type { Picture, Pictures } from '../textures/pictures'
import { type ColumnLayout, layOutColumns } from './columns'
import { flipbookOf, lookUniforms } from './look-uniforms'

/**
 * The shader sources, uniforms and textures for one layer of an effect. Its emitters share them.
 */
export interface Material {
  readonly layer: Layer
  readonly shader: LookShader
  readonly vertex: string
  readonly fragment: string
  readonly uniforms: Record<string, Uniform>
  readonly textures: Draw['textures']
  readonly columns: ColumnLayout['readers']
  /** Whether the look makes particles of one `Colour` differ enough for their order to be seen. */
  readonly variesInColour: boolean
  /** A hook that may move or resize particles leaves their bounds unknown. */
  readonly hasBounds: boolean
}

/** The fields of `Particle` whose columns are uploaded only if a hook names them. */
const HOOK_READS: readonly [RegExp, OptionalColumns][] = [
  [/\.velocity\b/, 'VELOCITY'],
  [/\.(age|life)\b/, 'LIFETIME'],
  [/\.random\b/, 'RANDOM'],
]

function variesInColour(look: Layer['look'], picture: Picture | undefined): boolean {
  const colours = (look.colourOverLife ?? []).map(
    ([, [red, green, blue]]) => `${[red, green, blue]}`,
  )
  const differ = new Set(colours).size > 1
  const isShaded = look.type === 'mesh' ? look.lit : 'cloudShading' in look && look.cloudShading > 0
  return differ || isShaded || look.hook !== undefined || picture?.isWhite === false
}

function defineAll(flags: Record<string, boolean | number | undefined>): string[] {
  const set = Object.entries(flags).filter(([, value]) => value)
  return set.map(([name, value]) => `#define ${name} ${Number(value)}`)
}

/** The path to a field of a batch's look, as the errors of `addEmitter` would give it. */
export function lookField({ layer }: ParticleBatch, key: string): string {
  return layer === 'main' ? `effect.look.${key}` : `effect.layers.${layer}.look.${key}`
}

/** Builds the shader for a batch's layer. Only numbers from the effect reach it, as uniforms. */
export function createMaterial(
  batch: ParticleBatch,
  components: ParticleComponents,
  pictures: Pictures,
  hook: ShaderHook | undefined,
  isInterpolated: boolean,
): Material {
  const layer = batch.settings
  const { look } = layer
  const shader = lookShader(layer)
  const texture = 'texture' in look ? look.texture : undefined
  const picture = texture ? pictures.get(texture, lookField(batch, 'texture')) : undefined
  const flipbook = flipbookOf(look, picture)
  const hookVertex = hook?.vertex ?? ''

  const wanted = new Set(shader.reads)
  const hasCurve = look.colourOverLife || look.alphaOverLife || look.sizeOverLife
  if (hasCurve && look.type !== 'strand') wanted.add('LIFETIME')
  if (flipbook.frames > 1) wanted.add(flipbook.play === 'random' ? 'RANDOM' : 'LIFETIME')
  for (const [pattern, columns] of HOOK_READS) if (pattern.test(hookVertex)) wanted.add(columns)
  if (isInterpolated) wanted.add('VELOCITY')
  // A particle that was born in the last step must not show before its moment.
  if (isInterpolated && layer.lifetime[0] < Infinity) wanted.add('LIFETIME')
  const layout = layOutColumns(batch, components, wanted, hook, isInterpolated)

  const defines = defineAll({
    ...shader.flags,
    COLOUR_KEYS: look.colourOverLife?.length,
    ALPHA_KEYS: look.alphaOverLife?.length,
    SIZE_KEYS: look.sizeOverLife?.length,
    DISTANCE_FADE: look.distanceFade !== undefined,
    PICTURE: picture !== undefined,
    RANDOM_FRAME: flipbook.play === 'random',
    LIT: look.lit,
    FOG: look.fog,
    ADDITIVE: look.blend === 'additive',
    OPAQUE: look.blend === 'opaque',
    INTERPOLATED: isInterpolated,
    HOOKED: hookVertex !== '',
    FRAGMENT_HOOKED: hook?.fragment !== undefined,
  })
  const vertex = [...defines, ...layout.defines, pictureChunk, particleStruct, rowChunk, spaceChunk]
  const fragment = [
    ...defines,
    '#define CORNER vCorner.xy',
    pictureChunk,
    fragmentHead,
    shader.fragment,
  ]
  return {
    layer,
    shader,
    vertex: [...vertex, layout.hookSource, hookVertex, styleChunk, shader.vertex].join('\n'),
    fragment: [...fragment, hook?.fragment ?? '', fragmentMain].join('\n'),
    uniforms: { ...lookUniforms(look, picture), ...shader.uniforms, ...hook?.uniforms },
    textures: { ...(picture && { uPicture: picture.texture }), ...shader.textures },
    columns: layout.readers,
    variesInColour: variesInColour(look, picture),
    hasBounds: !/\.(position|size|velocity)(\.\w+)?\s*[-+*/]?=(?!=)/.test(hookVertex),
  }
}
