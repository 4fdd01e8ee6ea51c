import type { Backend, KernelMemory } from './backend'
import { BASIC } from './basic'
import type { Kernels, SurroundingKernels } from './kernels'
import { HEADER_WORDS } from './layout'

/** One memory that never grows, so that views of it stay valid, handed out in blocks of words. */
export class Arena {
  readonly floats: Float32Array
  readonly words: Int32Array
  readonly memory: KernelMemory
  readonly kernels: Kernels
  surroundings: SurroundingKernels | undefined = undefined
  /** Words handed out. */
  used = 0
  /** The free list: runs of words in address order, with no two touching. */
  private readonly starts: number[]
  private readonly ends: number[]

  constructor(backend: Backend, size: number) {
    this.memory = backend.create((HEADER_WORDS + size) * 4)
    const { buffer } = this.memory
    this.floats = new Float32Array(buffer)
    this.words = new Int32Array(buffer)
    this.kernels = this.memory.load(BASIC)
    this.starts = [HEADER_WORDS]
    this.ends = [HEADER_WORDS + size]
  }

  /** Returns the address of the first free run that is long enough, or −1. */
  allocate(size: number): number {
    const { starts, ends } = this
    for (let i = 0; i < starts.length; i++) {
      const at = starts[i]
      if (ends[i] - at < size) continue
      starts[i] += size
      if (starts[i] === ends[i]) this.dropRun(i)
      this.used += size
      return at
    }
    return -1
  }

  free(at: number, size: number): void {
    const { starts, ends } = this
    let i = 0
    while (i < starts.length && starts[i] < at) i++
    if (i > 0 && ends[i - 1] === at) {
      i--
      ends[i] += size
    } else {
      starts.splice(i, 0, at)
      ends.splice(i, 0, at + size)
    }
    if (starts[i + 1] === ends[i]) {
      ends[i] = ends[i + 1]
      this.dropRun(i + 1)
    }
    this.used -= size
  }

  private dropRun(i: number): void {
    this.starts.splice(i, 1)
    this.ends.splice(i, 1)
  }
}
