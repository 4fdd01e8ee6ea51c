// Core imports no renderer, so it knows the objects of three.js and Pixi by their members.

const THREE_CLASSES =
  'Object3D Vector2 Vector3 Vector4 Euler Quaternion Color Matrix4 Box3 Texture Material BufferGeometry BufferAttribute'

type Members = Readonly<Record<string, unknown>>

export const isObject = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null

/** Whether a class made it. An array or a literal, from any realm, is no instance. */
export function isInstance(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return !Array.isArray(value) && prototype !== null && Object.getPrototypeOf(prototype) !== null
}

export const isPixiContainer = (value: object): boolean =>
  'localTransform' in value && 'toGlobal' in value

export const isPixiColour = (value: object): boolean => 'toRgbArray' in value

/** What a host's object is, such as "a three.js Mesh". A minifier may have renamed its class. */
export function hostName(value: unknown): string | undefined {
  if (!isObject(value) || !isInstance(value)) return undefined
  // Before three's classes, as it too has an `isTexture`.
  if ('updateUvs' in value) return 'a Pixi Texture'
  const base = THREE_CLASSES.split(' ').find((name) => value[`is${name}`] === true)
  if (base) return `a three.js ${(typeof value.type === 'string' && value.type) || base}`
  if (isPixiContainer(value)) return 'a Pixi container'
  if (isPixiColour(value)) return 'a Pixi Color'
  if ('copyFrom' in value && 'x' in value) return `a Pixi ${'width' in value ? 'shape' : 'Point'}`
  return undefined
}
