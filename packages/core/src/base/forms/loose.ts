import type { ColourLike } from './colour'
import type { Coordinates } from './point'
import type { RotationLike } from './turn'

type Triple = readonly [number, number, number]

/** The forms that a value may also take, told from its plain type. Bulk data has no others. */
type OtherForms<T> = readonly number[] extends T
  ? never
  : string | Triple extends T
    ? ColourLike
    : Triple extends T
      ? Coordinates | Float32Array | Float64Array
      : never

type LooseParts<T> = T extends ((...args: never[]) => unknown) | readonly number[] | ArrayBufferView
  ? T
  : { [Key in keyof T]: Key extends 'rotation' ? RotationLike | T[Key] : Loose<T[Key]> }

/**
 * `T`, with each of its points, turns and colours in any form. Types such as `Effect` and
 * `Collider` are plain JSON data, and the functions that take one take its `Loose` version.
 */
export type Loose<T> = unknown extends T ? T : LooseParts<T> | OtherForms<T>
