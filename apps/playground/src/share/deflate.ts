/** Bytes fed in at once. Deflate grows at most about a thousandfold, so a slice gives a megabyte. */
const SLICE = 1024

async function pump(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Uint8Array | undefined> {
  let fed = 0
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (fed >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(fed, fed + SLICE))
      fed += SLICE
    },
  })
  const reader = slices.pipeThrough(through).getReader()
  const chunks: BlobPart[] = []
  let length = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length
    if (length > limit) {
      await reader.cancel()
      return undefined
    }
    chunks.push(next.value)
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

/** Bytes in the zlib format, whose checksum shows up a link that was cut or mistyped. */
export function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  return pump(bytes, new CompressionStream('deflate'), Infinity) as Promise<Uint8Array>
}

/** Undoes `deflate`. It stops, with nothing, on passing `limit` bytes, and rejects bad data. */
export function inflate(
  bytes: Uint8Array<ArrayBuffer>,
  limit: number,
): Promise<Uint8Array | undefined> {
  return pump(bytes, new DecompressionStream('deflate'), limit)
}
