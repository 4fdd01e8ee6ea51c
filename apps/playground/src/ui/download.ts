/** Milliseconds that the browser is given to start a download. */
const GRACE = 10_000

/** Has the browser save some text as a file. */
export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), GRACE)
}
