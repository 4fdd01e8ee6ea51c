export type { Conditions, Wind } from './conditions'
