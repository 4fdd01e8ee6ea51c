import type { LayerSettings } from '../../effect/layer'
import type { Emitter } from '../emitter'
import type { ViewerState } from '../simulation'

type Settings = NonNullable<LayerSettings['rateByScreenArea']>

/** The share of its rate that a layer keeps, from the share of the screen that its sphere covers. */
export function screenAreaShare(settings: Settings, emitter: Emitter, viewer: ViewerState): number {
  const { full, least } = settings
  const radius = settings.radius * emitter.instance.scale
  const p = emitter.pose.position
  if (!viewer.hasViewProjection) return 1
  const m = viewer.viewProjection
  const w = m[3] * p[0] + m[7] * p[1] + m[11] * p[2] + m[15]
  // The depth of the sphere is 0 under an orthographic projection.
  const depth = radius * Math.sqrt(m[3] * m[3] + m[7] * m[7] + m[11] * m[11])
  if (w < -depth) return least
  if (w <= depth) return 1
  let area = Math.PI / 4
  for (let axis = 0; axis < 2; axis++) {
    const centre = m[axis] * p[0] + m[4 + axis] * p[1] + m[8 + axis] * p[2] + m[12 + axis]
    const reach = radius * Math.sqrt(m[axis] ** 2 + m[4 + axis] ** 2 + m[8 + axis] ** 2)
    if (Math.abs(centre) - reach > w + depth) return least
    area *= reach / w
  }
  return Math.max(least, Math.min(1, area / full))
}
