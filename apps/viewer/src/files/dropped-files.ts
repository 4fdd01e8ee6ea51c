/** A file that the user gave, and its path within what was given, with forward slashes. */
export interface DroppedFile {
  readonly path: string
  readonly file: Blob
}

const MOST_FILES = 20_000

/** What the file or folder picker chose. */
export function fromPicker(files: Iterable<File>): DroppedFile[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }))
}

/** What was dropped, folders included. Call it during the event, which then forgets its items. */
export async function fromDrop({ items, files }: DataTransfer): Promise<DroppedFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? [])
  if (!entries.some((entry) => entry.isDirectory)) return fromPicker(files)
  const found: DroppedFile[] = []
  for (const entry of entries) {
    if (entries.length > MOST_FILES)
      throw new Error(`The folder has more than ${MOST_FILES} files. Drop only the model's own.`)
    if (entry.isFile) {
      const file = await new Promise<File>((...settle) =>
        (entry as FileSystemFileEntry).file(...settle),
      )
      found.push({ path: entry.fullPath.slice(1), file })
      continue
    }
    // A folder's entries come in batches, of which the last is empty.
    const reader = (entry as FileSystemDirectoryEntry).createReader()
    for (let count = -1; count < entries.length; ) {
      count = entries.length
      entries.push(
        ...(await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle))),
      )
    }
  }
  return found
}

function decode(uri: string): string {
  try {
    return decodeURIComponent(uri)
  } catch {
    // Some exporters do not escape a name such as "100%.png".
    return uri
  }
}

/** The parts of a path, whatever its case, slashes and Unicode form. */
function partsOf(path: string): string[] {
  const parts: string[] = []
  for (const part of path
    .normalize()
    .toLowerCase()
    .split(/[\\/]+/)) {
    if (part === '..') parts.pop()
    else if (part !== '.') parts.push(part)
  }
  return parts
}

/** The file that a model at `from` means by `uri`: the one at that path, or else the only one of that name. */
export function findFile(files: readonly DroppedFile[], from: string, uri: string): DroppedFile {
  const spellings = [decode(uri), uri].map((path) => partsOf(`${from}/../${path}`))
  const namesakes = files.filter(({ path }) =>
    spellings.some((parts) => parts.at(-1) === partsOf(path).at(-1)),
  )
  const exact = namesakes.find(({ path }) =>
    spellings.some((parts) => parts.join('/') === partsOf(path).join('/')),
  )
  if (exact || namesakes.length === 1) return exact ?? namesakes[0]
  const wanted = `It needs “${decode(uri).slice(0, 200)}”`
  if (namesakes.length > 1)
    throw new Error(`${wanted}, and ${namesakes.length} files of that name are in other folders.`)
  if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(uri))
    throw new Error(`${wanted}, but the viewer fetches nothing. Drop that file with the model.`)
  throw new Error(
    `${wanted}, which is missing. Drop that file with the model, or the whole folder.`,
  )
}
