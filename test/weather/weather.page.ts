import { createWorld } from 'bitecs'
import { initParticles } from 'mizzle'
import { Camera, ParticleView, WeatherDrawing, WeatherResources, weatherChunk } from 'mizzle/pixi'
import { advanceGround, configureWeather, initWeather, sampleGround } from 'mizzle/weather'
import { Container, Geometry, Mesh } from 'pixi.js'
import { createScene, renderer } from './stage.page'

const SIDE = 96

/** The canvas as base64 RGBA, bottom line first. */
function readPixels() {
  const { gl } = renderer
  const bytes = new Uint8Array(SIDE * SIDE * 4)
  gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

function nextEvent(name) {
  return new Promise((resolve) => renderer.canvas.addEventListener(name, resolve, { once: true }))
}

async function loseContext(whileLost) {
  const extension = renderer.gl.getExtension('WEBGL_lose_context')
  const lost = nextEvent('webglcontextlost')
  extension.loseContext()
  await lost
  whileLost()
  // The browser refuses to restore from within the event.
  await new Promise((resolve) => setTimeout(resolve))
  const restored = nextEvent('webglcontextrestored')
  extension.restoreContext()
  await restored
}

/** A picture of the scene, and another after each change. */
export async function film({ changes = [], ...spec }) {
  const scene = createScene(spec)
  const { world, camera, view } = scene
  scene.draw()
  const pictures = [readPixels()]
  for (const change of changes) {
    for (const [axis, metres] of (change.move ?? []).entries()) camera.position[axis] += metres
    if (change.seconds !== undefined) scene.step(1, change.seconds)
    if (change.options) configureWeather(world, change.options)
    if (change.loseContext) await loseContext(scene.draw)
    if (change.camera) {
      view.camera = new Camera({ width: SIDE, height: SIDE, ...change.camera })
      scene.render()
    } else if (change.newView) {
      view.destroy()
      const { environment } = view
      const next = new ParticleView(world, { camera, environment, weather: scene.source })
      scene.stage.addChild(next).update()
      scene.render()
    } else scene.draw()
    pictures.push(readPixels())
  }
  const ground = sampleGround(world, 30, 30)
  scene.destroy()
  return { pictures, ground }
}

/** What a game's own shader reads through the chunk, beside what the simulation says. */
export async function readThroughChunk({ points, ...spec }) {
  const scene = createScene(spec)
  const maps = new WeatherResources(scene.source, renderer)
  const point = new Float32Array(3)
  const shader = scene.view.createShader({
    vertex: 'in vec2 aCorner; void main() { gl_Position = vec4(aCorner, 0, 1); }',
    fragment: `${weatherChunk} uniform vec3 uPoint; out vec4 colour;
      void main() {
        vec3 place = uPoint - weatherOrigin;
        colour = vec4(weatherSnowDepth(place.xz) * 5.0, weatherSurface(place).z * 5.0, weatherTransmittance(100.0), 1);
      }`,
    resources: { ...maps.resources, own: { uPoint: { type: 'vec3<f32>', value: point } } },
  })
  const geometry = new Geometry({ attributes: { aCorner: [-1, -1, 3, -1, -1, 3] } })
  const stage = new Container({ children: [new Mesh({ geometry, shader })] })
  const read = () =>
    points.map((place) => {
      point.set(place)
      scene.source.update()
      renderer.render(stage)
      const [ground, surface, clear] = [...atob(readPixels()).slice(0, 3)].map(
        (c) => c.charCodeAt(0) / 255,
      )
      const simulated = sampleGround(scene.world, place[0], place[2]).snowDepth
      return { ground: ground / 5, surface: surface / 5, clear, simulated }
    })

  const first = read()
  advanceGround(scene.world, 3600)
  const later = read()
  const terrain = { size: [50, 30], columns: 2, rows: 2, heights: [0, 0, 0, 0] }
  configureWeather(scene.world, { terrain })
  advanceGround(scene.world, 1800)
  const newTerrain = read()
  await loseContext(() => renderer.render(stage))
  const restored = read()
  shader.destroy()
  maps.destroy()
  maps.destroy()
  scene.destroy()
  return { first, later, newTerrain, restored }
}

/** The name and field of the error that each set of options gives. */
export function refusals(list) {
  const world = createWorld()
  initParticles(world)
  initWeather(world, {}, { budget: 0 })
  return list.map((options) => {
    try {
      return new WeatherDrawing(world, options) && 'accepted'
    } catch (error) {
      return `${error.name} ${error.field}`
    }
  })
}
