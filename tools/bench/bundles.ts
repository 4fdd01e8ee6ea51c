import { fileURLToPath } from 'node:url'
import { bundleGame } from '../bundle-game.ts'
import { readmeExample } from '../code-blocks.ts'
import type { Case } from './types.ts'

const WEATHER = `
  export { initParticles, addEmitter, addCollider, setViewer, stepParticles } from 'mizzle'
  export { initWeather, setWeather, weatherSystem, sampleGround } from 'mizzle/weather'`

/** The games whose size is measured, by the names that the cases use. */
export const games: Record<string, () => string> = {
  "the README's core example": readmeExample,
  'core and Pixi': () => `
    export { initParticles, addEmitter, stepParticles } from 'mizzle'
    export { Camera, ParticleView } from 'mizzle/pixi'`,
  'core, weather and Pixi': () => `${WEATHER}
    export { Camera, ParticleView, WeatherDrawing } from 'mizzle/pixi'`,
  'the format readers': () => `export * from 'mizzle/formats'`,
}

/** Bytes of a game, minified and gzipped, without the peers. */
export async function measureBundle({ variant = '' }: Case) {
  const { gzipped } = await bundleGame(
    games[variant](),
    fileURLToPath(new URL('.', import.meta.url)),
  )
  return { gzipped }
}
