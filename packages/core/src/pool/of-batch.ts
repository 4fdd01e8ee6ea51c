import type { ParticleBatch } from '../batch'
import { MizzleError } from '../error'
import { Pool } from './pool'

export function poolOf(batch: ParticleBatch, field: string): Pool {
  if (batch instanceof Pool) return batch
  throw new MizzleError(field, batch, 'a batch from queryParticles')
}
