import { expect, test } from 'vitest'
import { publicSurface } from '../tools/public-surface.ts'

const surface = publicSurface()

// A line that goes or changes here may break a user's program. To add lines: npx vitest run test/api -u
test.each(surface)('the public surface of $file is the one on record', async ({ file, text }) => {
  await expect(text).toMatchFileSnapshot(`api/${file}.txt`)
})

test.each(surface)('every export of $file has a doc comment', ({ undocumented }) => {
  expect(undocumented).toEqual([])
})
