import * as s from '../../base/schema'
import { shared } from './shared'

/** A soft round spot of one vertex, at most 63 pixels wide. The cheapest look. */
export const schema = s.object({ type: s.choice(['point']), ...shared })
