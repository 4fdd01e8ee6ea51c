import type { Settings } from '../types.ts'

interface Engine {
  label: string
  /** A file in this folder, whose `create(work)` returns a `Simulation` or a `Task`. */
  module?: string
  /** These are added to the work. */
  settings?: Settings
}

const table = <Name extends string>(rows: Record<Name, Engine>) => rows

export const engines = table({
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
})
