import type { View } from './draw'

export function isOrthographic({ projection }: View): boolean {
  return projection[15] === 1
}
