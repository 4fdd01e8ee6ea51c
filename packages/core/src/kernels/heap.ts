import { Arena } from './arena'
import type { Backend } from './backend'

/** Arenas grow fourfold from 4 MiB to 256 MiB, as a page can hold only so many memories. */
const FIRST_ARENA_WORDS = 2 ** 20
const LARGEST_SHARED_WORDS = 2 ** 26
/** Just under 2 GiB, so that byte addresses stay positive 32-bit numbers. */
export const LARGEST_BLOCK_WORDS = 2 ** 29 - 2 ** 16

export interface Block {
  readonly arena: Arena
  readonly at: number
  readonly size: number
}

/** A world's arenas. */
export class Heap {
  readonly arenas: Arena[] = []

  constructor(readonly backend: Backend) {}

  /** Returns nothing if the system has no more memory to give. The block is not cleared. */
  allocate(size: number): Block | undefined {
    if (size > LARGEST_BLOCK_WORDS) return undefined
    for (const arena of this.arenas) {
      const at = arena.allocate(size)
      if (at >= 0) return { arena, at, size }
    }
    const usual = Math.min(FIRST_ARENA_WORDS * 4 ** this.arenas.length, LARGEST_SHARED_WORDS)
    // A phone may refuse a large memory and still give a smaller one.
    for (let words = Math.max(size, usual); ; words = Math.max(size, words >> 2)) {
      try {
        const arena = new Arena(this.backend, words)
        this.arenas.push(arena)
        return { arena, at: arena.allocate(size), size }
      } catch (error) {
        if (!(error instanceof RangeError)) throw error
        if (words === size) return undefined
      }
    }
  }

  free({ arena, at, size }: Block): void {
    arena.free(at, size)
    if (arena.used > 0) return
    // One small empty arena is kept, so that effects that come and go do not make memories.
    const hasSpare = this.arenas.some((other) => other !== arena && other.used === 0)
    const isSmall = arena.words.length < 8 * FIRST_ARENA_WORDS
    if (hasSpare || !isSmall) this.arenas.splice(this.arenas.indexOf(arena), 1)
  }
}
