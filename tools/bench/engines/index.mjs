/**
 * Each module exports `create(work)`, which gives `step(dt)` and `count()`. A case that is not one
 * frame gives `time()`, which does it once and returns its ms. An engine's `settings` are added to the work.
 */
export const engines = {
  simd: { label: 'Mizzle', module: 'mizzle', settings: { kernel: 'simd' } },
  scalar: { label: 'Mizzle, scalar', module: 'mizzle', settings: { kernel: 'scalar' } },
  entities: {
    label: 'Mizzle, entities: true',
    module: 'mizzle',
    settings: { kernel: 'simd', entities: true },
  },
  bitecs: { label: 'One bitECS entity a particle', module: 'bitecs' },
  quarks: { label: 'three.quarks', module: 'quarks' },
  babylon: { label: 'Babylon.js, CPU', module: 'babylon' },
  bvh: { label: 'three-mesh-bvh', module: 'mesh-bvh' },
  floor: { label: 'Floor: move 32 bytes', module: 'floor' },
  pixi: { label: 'Pixi ParticleContainer' },
}
