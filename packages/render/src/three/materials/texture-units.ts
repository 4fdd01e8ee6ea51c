/** The parameters that three.js gives to `onBeforeCompile`, of which most say what a program has. */
interface Parameters {
  readonly fragmentShader: string
}

/** Parameters that are a number of textures, or `true` for one. */
const COUNTED =
  /^(num\w+LightShadows|numSpotLightMaps|numLightProbeGrids|transmission|map|(?!packed)\w+Map)$/
/** Textures of the vertex stage, which three.js binds from the same units. */
const VERTEX_TEXTURES = ['skinning', 'batching', 'batching', 'batchingColor', 'morphTargets']
/** The table for physical lighting, which later versions of three.js have. */
const ALWAYS = 1

/** How many texture units a built-in material takes, at most. */
export function countTextureUnits(parameters: Parameters): number {
  const values = parameters as unknown as Record<string, unknown>
  // Those that a game's hook declares. three's own are in the parameters, which say if they are used.
  const declared = [...parameters.fragmentShader.matchAll(/uniform\s[\w\s]*sampler\w+\s+(\w+)/g)]
  let units = ALWAYS + declared.filter(([, name]) => !(name in values)).length
  for (const [name, value] of Object.entries(values)) {
    if (COUNTED.test(name)) units += Number(value) || 0
  }
  if (values.numRectAreaLights) units += 2
  return units + VERTEX_TEXTURES.filter((name) => values[name]).length
}
