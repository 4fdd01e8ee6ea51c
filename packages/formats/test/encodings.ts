/** The same text as editors on different systems save it, each with a name for a test. */
export function encodings(text) {
  const marked = `\uFEFF${text}`
  return [
    ['as text with a byte-order mark', marked],
    ['as UTF-8 in an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['as UTF-8 with a byte-order mark', Buffer.from(marked)],
    ['as UTF-16LE', Buffer.from(marked, 'utf16le')],
    ['as UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
    ['as UTF-16LE without a mark', Buffer.from(text, 'utf16le')],
    ['as part of a larger buffer', Buffer.from(`<<<${text}>>>`).subarray(3, -3)],
  ]
}
