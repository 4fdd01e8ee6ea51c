import { type AnchorFunction, MizzleError } from 'mizzle'

interface Point {
  x: number
  y: number
}

/** What Pixi 7 and 8 have in common. */
interface Container<Self> {
  readonly destroyed: boolean
  toLocal(position: Point, from: Self, out: Point): unknown
}

const DEGREES = 180 / Math.PI

/** Follows a container in a view's own pixels. `toLocal` works out both transforms afresh. */
export function trackContainer<Other extends { readonly destroyed: boolean }>(
  view: Container<Other>,
  container: Other,
): AnchorFunction {
  if (typeof (container as Partial<Container<Other>> | undefined)?.toLocal !== 'function')
    throw new MizzleError('container', container, 'a Pixi container')
  const given = [0, 1, 2].map((i) => ({ x: Number(i === 1), y: Number(i === 2) }))
  const [position, right, down] = given.map(() => ({ x: 0, y: 0 }))
  const pose = { position, rotation: [0, 0, 0] }
  return () => {
    if (container.destroyed || view.destroyed) return undefined
    view.toLocal(given[0], container, position)
    view.toLocal(given[1], container, right)
    view.toLocal(given[2], container, down)
    const x = right.x - position.x
    const y = right.y - position.y
    // A sprite that is flipped to face the other way is turned half round about Y.
    const isMirrored = x * (down.y - position.y) < y * (down.x - position.x)
    pose.rotation[1] = isMirrored ? 180 : 0
    pose.rotation[2] = Math.atan2(y, isMirrored ? -x : x) * DEGREES
    return pose
  }
}
