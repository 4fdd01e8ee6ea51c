import { createWorld } from 'bitecs'
import * as mizzle from 'mizzle'
import { Camera, createEnvironment, ParticleView } from 'mizzle/pixi'
import { Container, Geometry, Mesh, State, Texture, WebGLRenderer } from 'pixi.js'

export const SIDE = 64
export const Heat = { kelvin: [] as number[], kind: new Int32Array(64) }

export const renderer = new WebGLRenderer()
await renderer.init({ width: SIDE, height: SIDE, background: 0, depth: true, antialias: false })

/** The canvas as base64 RGBA, bottom line first. */
export function readPixels() {
  const { gl } = renderer
  const bytes = new Uint8Array(SIDE * SIDE * 4)
  gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
  return btoa(String.fromCharCode(...bytes))
}

/** Red, green above; blue, yellow below. */
function quadrants() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 })
  const context = canvas.getContext('2d')
  for (const [i, colour] of ['#f00', '#0f0', '#00f', '#ff0'].entries()) {
    context.fillStyle = colour
    context.fillRect((i % 2) * 16, (i >> 1) * 16, 16, 16)
  }
  return Texture.from(canvas)
}

const sheet = quadrants()
const textures = {
  quadrants: sheet,
  blueFrame: new Texture({ source: sheet.source, frame: { x: 2, y: 18, width: 12, height: 12 } }),
}

/** Writes `{ Position: { x: 1 } }` and the like into one row each. */
export function writeRows(world, batch, rows) {
  const components = { ...mizzle.particleComponents(world), Heat }
  for (const [row, values] of rows.entries()) {
    for (const [name, fields] of Object.entries(values)) {
      const columns = batch.get(components[name])
      for (const [field, value] of Object.entries(fields)) columns[field][row] = value
    }
  }
}

/** A square of the game's own, facing +Z, drawn with the view's light and fog. */
export function createWall(view, { z = 0, colour = [0, 0, 0], left = -1000, lit = false }) {
  const corners = [left, -1000, z, 1000, -1000, z, left, 1000, z, 1000, 1000, z]
  const geometry = new Geometry({
    attributes: { aPlace: { buffer: new Float32Array(corners), format: 'float32x3' } },
    indexBuffer: new Uint32Array([0, 1, 2, 2, 1, 3]),
  })
  const shader = view.createShader({
    vertex: `in vec3 aPlace; out vec3 vRelative;
      void main() { vRelative = aPlace - mizzleEye; gl_Position = mizzleClip(vRelative); }`,
    fragment: `in vec3 vRelative; out vec4 colour; uniform vec4 uWall;
      void main() {
        vec3 light = uWall.w > 0.0 ? mizzleLight(vRelative, vec3(0, 0, 1)) : vec3(1);
        colour = hostColour(vec4(mizzleFogged(mizzleShade(uWall.rgb, light), vRelative), 1));
      }`,
    resources: { wall: { uWall: { type: 'vec4<f32>', value: [...colour, Number(lit)] } } },
  })
  const state = Object.assign(new State(), { depthTest: true, depthMask: true, culling: true })
  return new Mesh({ geometry, shader, state })
}

/**
 * A world, a view and a stage. The camera is 32 m from `centre` and sees 90°, so there a metre is
 * a pixel. An emitter's `rows` are particles that stand still until they are written to.
 */
export function createScene({
  emitters = [],
  centre = [0, 0, 0],
  camera: { velocity = [0, 0, 0], ...cameraOptions } = {},
  environment,
  hooks = {},
  wall,
  parent,
  steps = [],
  ownPosition,
  projection,
  weather,
}) {
  const world = createWorld()
  mizzle.initParticles(world, { seed: 1, Position: ownPosition })
  mizzle.registerParticleComponent(world, 'Heat', Heat)
  const entities = emitters.map(({ effect, rows, position = centre }) => {
    const still = rows && { lifetime: 10, bursts: [{ time: 0, count: rows.length }] }
    return mizzle.addEmitter(world, still ? { ...still, ...effect } : effect, { position })
  })
  mizzle.stepParticles(world, 1e-6)
  for (const dt of steps) mizzle.stepParticles(world, dt)
  for (const batch of mizzle.queryParticles(world, [])) {
    writeRows(world, batch, emitters[entities.indexOf(batch.emitter)].rows ?? [])
  }

  const position = [centre[0], centre[1], centre[2] + 32]
  const lens = { width: SIDE, height: SIDE, fov: 90, near: 1, position, target: centre }
  const camera = new Camera({ ...lens, ...cameraOptions })
  camera.velocity.set(velocity)
  const withHeat = Object.entries(hooks).map(([name, hook]) => [
    name,
    hook.vertex?.includes('Heat') ? { ...hook, components: { Heat } } : hook,
  ])
  const view = new ParticleView(world, {
    camera: projection ? { ...lens, velocity, view: camera.view, projection } : camera,
    weather,
    textures,
    environment: createEnvironment(environment),
    hooks: Object.fromEntries(withHeat),
  })
  const stage = new Container()
  if (wall) stage.addChild(createWall(view, wall))
  stage.addChild(new Container(parent)).addChild(view)

  function render(options = {}) {
    renderer.render({ container: stage, ...options })
    return { pixels: readPixels(), drawCalls: view.drawCalls, drawn: view.drawnParticles }
  }
  function draw() {
    view.update()
    return render()
  }
  function destroy() {
    stage.destroy({ children: true })
    mizzle.disposeParticles(world)
  }
  return { world, entities, camera, view, stage, render, draw, destroy }
}
