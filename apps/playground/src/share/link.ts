import { type Effect, loadEffect, MizzleError, saveEffect } from 'mizzle'
import { deflate, inflate } from './deflate'

/** Raise it when the form of a link changes, and go on reading the older versions. */
const VERSION = '1'
/** Characters. */
const LONGEST_LINK = 32_000
/** Bytes of JSON. */
const LARGEST_EFFECT = 2 ** 20

/** What a link holds. */
export interface Shared {
  name: string
  effect: Effect
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

async function unpack(text: string): Promise<Uint8Array | undefined> {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    return await inflate(bytes, LARGEST_EFFECT)
  } catch {
    throw new MizzleError('link.effect', text, 'whole: this link was cut short or changed')
  }
}

/** The part of a link after `#`. It rejects with a `MizzleError` if the effect is too large. */
export async function writeLink({ name, effect }: Shared): Promise<string> {
  const file = new TextEncoder().encode(JSON.stringify(JSON.parse(saveEffect(effect))))
  if (file.length > LARGEST_EFFECT) {
    throw new MizzleError('effect', file, `at most ${LARGEST_EFFECT} bytes: export it instead`)
  }
  const packed = toBase64Url(await deflate(file))
  const link = new URLSearchParams({ v: VERSION, name, effect: packed }).toString()
  if (link.length > LONGEST_LINK) {
    throw new MizzleError('link.length', link.length, `at most ${LONGEST_LINK}: export it instead`)
  }
  return link
}

/** Reads the part of a link after `#`, or rejects with a `MizzleError`. */
export async function readLink(fragment: string): Promise<Shared> {
  const link = fragment.replace(/^#/, '')
  if (link.length > LONGEST_LINK) {
    throw new MizzleError('link.length', link.length, `at most ${LONGEST_LINK}`)
  }
  const { v, name = '', effect: packed = '' } = Object.fromEntries(new URLSearchParams(link))
  if (v !== VERSION) throw new MizzleError('link.v', v, `${VERSION}, the version that is read here`)
  const file = await unpack(packed)
  if (!file) {
    throw new MizzleError('link.effect', packed, `at most ${LARGEST_EFFECT} bytes when unpacked`)
  }
  return { name, effect: loadEffect(file) }
}
