export type { Columns, Contacts, ParticleBatch, ParticleComponent, Trail } from './batch'
export { addCollider, type Collider } from './collision/add-collider'
export type { ColliderInfo } from './collision/collider'
export { forEachTriangle, queryColliders, type RayHit, raycast } from './collision/queries'
export type { Effect } from './effect/effect'
export { loadEffect, saveEffect } from './effect/file'
export type { Layer, LayerSettings } from './effect/layer'
export type { Look } from './effect/look'
export { addEmitter, type EmitterOptions } from './emitter/add-emitter'
export {
  clearEmitter,
  type EmitterStats,
  emitterStats,
  setEmitterRateScale,
  startEmitter,
  stopEmitter,
} from './emitter/control'
export { prewarmEmitter } from './emitter/prewarm'
export { updateEmitter } from './emitter/update-emitter'
export { MizzleError } from './error'
export { addForceField, type ForceField, updateForceField } from './forces/force-fields'
export { sampleWindField } from './forces/sample-wind'
export { forEachNeighbour } from './pool/neighbours'
export { type Wrapped, wrapParticles } from './pool/wrap'
export * from './presets'
export * as schema from './schema'
export type { ColourValue, Range, Vec3 } from './schema/fields'
export type { Shape } from './shapes'
export { type CustomShape, registerShape } from './shapes/custom'
export { emitParticles } from './spawn/emit-particles'
export { cullSystem } from './systems/cull'
export { integrateSystem } from './systems/integrate'
export { recycleSystem } from './systems/recycle'
export { spawnSystem } from './systems/spawn'
export { stepParticles } from './systems/step'
export {
  type ParticleComponents,
  particleComponents,
  registerParticleComponent,
} from './world/components'
export { disposeParticles, initParticles, type ParticleOptions } from './world/init'
export { type Placement, teleport } from './world/placement'
export { countParticles, queryParticles } from './world/query'
export { readViewer, setViewer, type Viewer } from './world/viewer'
export { addViewer, queryViewers, type ViewerInfo } from './world/viewers'
