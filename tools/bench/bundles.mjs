import { fileURLToPath } from 'node:url'
import { bundleGame } from '../bundle-game.mjs'
import { readmeExample } from '../code-blocks.mjs'

const WEATHER = `
  export { initParticles, addEmitter, addCollider, setViewer, stepParticles } from 'mizzle'
  export { initWeather, setWeather, weatherSystem, sampleGround } from 'mizzle/weather'`

/** The games whose size is measured, by the names that the cases use. */
export const games = {
  "the README's core example": readmeExample,
  'core and Pixi': () => `
    export { initParticles, addEmitter, stepParticles } from 'mizzle'
    export { Camera, ParticleView } from 'mizzle/pixi'`,
  'core, weather and Pixi': () => `${WEATHER}
    export { Camera, ParticleView, WeatherDrawing } from 'mizzle/pixi'`,
  'the format readers': () => `export * from 'mizzle/formats'`,
}

/** Bytes of a game, minified and gzipped, without the peers. */
export async function measureBundle({ variant }) {
  const { gzipped } = await bundleGame(
    games[variant](),
    fileURLToPath(new URL('.', import.meta.url)),
  )
  return { gzipped }
}
