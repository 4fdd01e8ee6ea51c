import { MizzleError } from '../error'
import type { Kernels } from './kernels'
import { scalarKernels } from './scalar'
import { WASM_BASE64 } from './wasm.generated'

const PAGE_BYTES = 65_536

/** Makes memory together with kernels that work on it. */
export interface Backend {
  readonly name: 'simd' | 'scalar'
  create(bytes: number): { buffer: ArrayBuffer; kernels: Kernels }
}

function simdBackend(): Backend {
  const binary = Uint8Array.from(atob(WASM_BASE64), (character) => character.charCodeAt(0))
  const module = new WebAssembly.Module(binary)
  return {
    name: 'simd',
    create(bytes) {
      const pages = Math.ceil(bytes / PAGE_BYTES)
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
      const { exports } = new WebAssembly.Instance(module, { env: { memory } })
      return { buffer: memory.buffer, kernels: exports as unknown as Kernels }
    },
  }
}

function scalarBackend(): Backend {
  return {
    name: 'scalar',
    create(bytes) {
      const buffer = new ArrayBuffer(bytes)
      return { buffer, kernels: scalarKernels(buffer) }
    },
  }
}

export function chooseBackend(kernel: 'auto' | 'simd' | 'scalar'): Backend {
  if (kernel === 'scalar') return scalarBackend()
  try {
    return simdBackend()
  } catch (cause) {
    if (kernel === 'auto') return scalarBackend()
    const allowed = `auto or scalar here, as WebAssembly SIMD did not start (${cause})`
    throw new MizzleError('options.kernel', kernel, allowed)
  }
}
