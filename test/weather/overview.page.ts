import { createWorld } from 'bitecs'
import * as mizzle from 'mizzle'
import { createEnvironment, ParticleView, WeatherDrawing } from 'mizzle/three'
import { initWeather, weatherSystem } from 'mizzle/weather'
import * as THREE from 'three'
import { SIDE } from './picture'

const renderer = new THREE.WebGLRenderer()
renderer.setSize(SIDE, SIDE)

/** With a `span`, it is orthographic and that many metres across. */
function createCamera({ eye, target = [0, 0, 0], span, fov = 40, near = 1, far = 3000 }) {
  const camera = span
    ? new THREE.OrthographicCamera(-span / 2, span / 2, span / 2, -span / 2, near, far)
    : new THREE.PerspectiveCamera(fov, 1, near, far)
  camera.position.set(...eye)
  camera.lookAt(...target)
  return camera
}

/** A black box. It is a collider unless `solid` is false, and is drawn unless `shown` is false. */
function addBox(world, scene, { center, size, solid = true, shown = true }) {
  if (solid) mizzle.addCollider(world, { type: 'box', center, size })
  if (!shown) return
  const material = new THREE.MeshBasicMaterial({ color: 0 })
  const mesh = new THREE.Mesh(new THREE.BoxGeometry(...size), material)
  mesh.position.set(...center)
  scene.add(mesh)
}

/** The canvas as base64 RGBA, bottom line first. */
function readPixels() {
  const gl = renderer.getContext()
  const bytes = new Uint8Array(SIDE * SIDE * 4)
  gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

/** Lit precipitation over black ground: a picture, and another after each change. */
export function film({
  conditions,
  options = {},
  drawing = {},
  environment = {},
  camera,
  viewers,
  boxes = [],
  frames = 2,
  changes = [],
}) {
  const world = createWorld()
  const scene = new THREE.Scene()
  mizzle.initParticles(world, { seed: 1 })
  mizzle.setViewer(world, { position: viewers[0] })
  for (const position of viewers.slice(1)) mizzle.addViewer(world, { position })
  initWeather(world, conditions, { budget: 5000, ...options })
  addBox(world, scene, { center: [0, -0.5, 0], size: [9000, 1, 9000], solid: false })
  for (const box of boxes) addBox(world, scene, box)
  const view = new ParticleView(world, {
    environment: createEnvironment({ fogColour: [0, 0, 0], ambient: [1, 1, 1], ...environment }),
    weather: new WeatherDrawing(world, { daylight: false, snow: false, ...drawing }),
  })
  scene.add(view)

  function step(dt) {
    weatherSystem(world, dt)
    mizzle.stepParticles(world, dt)
    view.update()
  }
  for (let frame = 0; frame < frames; frame++) step(1 / 30)
  const pictures = [{}, ...changes].map((change) => {
    step(change.seconds ?? 0)
    renderer.render(scene, createCamera({ ...camera, ...change.camera }))
    return readPixels()
  })
  view.destroy()
  return pictures
}
