import type { World } from 'bitecs'
import { MizzleError } from '../base/error'
import { isFiniteList } from '../base/lists'
import { oneOf } from '../base/schema'
import type { ViewerState } from '../simulation/simulation'
import { stateOf } from './state'

/** Where the world is seen from. */
export interface Viewer {
  /** Metres, as `[x, y, z]` or `{ x, y, z }`. */
  position:
    | Readonly<ArrayLike<number>>
    | { readonly x: number; readonly y: number; readonly z: number }
  /** World to clip space: 16 numbers, column by column, or an object with them as `elements`. */
  viewProjection?: Readonly<ArrayLike<number>> | { readonly elements: Readonly<ArrayLike<number>> }
}

/** Says where the world is seen from. It copies the numbers, and is cheap enough for each frame. */
export function setViewer(world: World, viewer: Viewer): void {
  const { viewer: state } = stateOf(world)
  if (Array.isArray(viewer)) throw new MizzleError('viewer', viewer, '{ position: [x, y, z] }')
  for (const key in viewer) {
    if (key === 'position' || key === 'viewProjection') continue
    throw new MizzleError(`viewer.${key}`, key, oneOf(['position', 'viewProjection'], key))
  }
  const position = viewer?.position
  const point = position as { x: number; y: number; z: number } | undefined
  const isList = isFiniteList(position, 3)
  if (
    !isList &&
    !(Number.isFinite(point?.x) && Number.isFinite(point?.y) && Number.isFinite(point?.z))
  ) {
    throw new MizzleError('viewer.position', position, '[x, y, z] or { x, y, z }, in finite metres')
  }
  const given = viewer.viewProjection
  const matrix = (given as { elements?: unknown } | undefined)?.elements ?? given
  if (given !== undefined && !isFiniteList(matrix, 16)) {
    throw new MizzleError('viewer.viewProjection', given, '16 finite numbers')
  }
  if (isList) {
    for (let i = 0; i < 3; i++) state.position[i] = position[i]
  } else if (point) {
    state.position[0] = point.x
    state.position[1] = point.y
    state.position[2] = point.z
  }
  if (given) state.viewProjection.set(matrix as ArrayLike<number>)
  state.isSet = true
  state.hasViewProjection = given !== undefined
}

/** What `setViewer` was last given. The object is live: the next call changes it. */
export function readViewer(world: World): Readonly<ViewerState> {
  return stateOf(world).viewer
}
