import type { Layout } from '../../world'
import { createRelief } from '../../world/terrain'
import type { Part, Placement } from '../render/part'
import { buildChurch } from './church'
import { buildFillingStation } from './filling-station'
import { buildHouse } from './house'
import { buildRoads, pavingOf } from './roads'
import { Site } from './site'
import { buildSquare } from './square'
import { buildStreets } from './street'
import { buildSurroundings } from './surroundings'
import { buildTerrain } from './terrain'
import { buildFarWoods, buildTrees } from './trees'
import { buildViaduct } from './viaduct'

/** The buildings and the street furniture. The scene draws them, and the weather lands on them. */
export function buildSite(layout: Layout): Site {
  const site = new Site()
  for (const building of layout.buildings) {
    if (building.kind === 'church') buildChurch(site, building)
    else buildHouse(site, building)
  }
  buildViaduct(site, layout.bridge)
  buildStreets(site, layout)
  buildSquare(site, layout)
  buildFillingStation(site, layout.canopy)
  return site
}

/** Everything in the layout, to be drawn. */
export function buildVillage(layout: Layout, site: Site, placement: Placement): Part[] {
  const relief = createRelief()
  return [
    ...site.finish(placement),
    ...buildRoads(layout, placement),
    ...buildTerrain(layout.terrain, placement, pavingOf(layout)),
    ...buildSurroundings(layout.terrain, relief, placement),
    ...buildFarWoods(layout.terrain.size[0] / 2, relief, placement),
    ...buildTrees(layout.trees, placement),
  ]
}
