// A small three.js game with its own components, pooled hits, a pause menu, two levels and a save.
import { addEntity, createWorld, resetWorld } from 'bitecs'
import { addEmitter, type Effect, initParticles, particleComponents, startEmitter } from 'mizzle'
import { SceneWeather } from 'mizzle/three'
import * as Weather from 'mizzle/weather'
import * as THREE from 'three'

const RADIUS = 6
const SNOW = { snow: 4, rain: 0, temperature: -5, visibility: 90 }
const RAIN = { snow: 0, rain: 20, temperature: 9, visibility: 120 }
const LEVELS = [
  { name: 'Forest', air: SNOW, sky: '#8fa6d0', smoke: '#302c2a', scenery: new THREE.Group() },
  { name: 'Docks', air: RAIN, sky: '#52687e', smoke: '#e0e4e8', scenery: new THREE.Group() },
]
// Both effects are white, so that a tint can give them any colour.
const EXHAUST: Effect = {
  rate: 60,
  velocity: [[-0.3, 0.3], [0.4, 1], -1.5],
  drag: 1,
  size: [0.5, 1],
  angle: [0, 360],
  look: {
    texture: 'smoke',
    alphaOverLife: [
      [0, 0.7],
      [1, 0],
    ],
  },
}
const HIT: Effect = {
  bursts: [{ count: 90 }],
  duration: 0.1,
  lifetime: [0.6, 1.2],
  speed: [3, 9],
  spread: 60,
  gravity: [0, -7, 0],
  drag: 1.5,
  size: [0.1, 0.28],
  spin: [-400, 400],
  look: { texture: 'square', facing: 'tumble' },
}

const renderer = new THREE.WebGLRenderer()
renderer.setSize(640, 360)
renderer.shadowMap.enabled = true
const [menu, status] = [document.createElement('div'), document.createElement('output')]
document.body.append(renderer.domElement, menu, status)
const camera = new THREE.PerspectiveCamera(42, 640 / 360, 0.1, 200)
camera.position.set(0, 6, 16)
camera.lookAt(0, 0.4, 0)
const [body, sun] = [new THREE.Group(), new THREE.DirectionalLight('#ffe6c8', 2.6)]
sun.position.set(-14, 12, 8)
sun.castShadow = true
Object.assign(sun.shadow.camera, { left: -20, right: 20, top: 14, bottom: -14 })
const scene = new THREE.Scene().add(body, sun, new THREE.HemisphereLight('#a9c8f8', '#687490', 1.8))

function part(parent: THREE.Object3D, shape: THREE.BufferGeometry, color: string, at: number[]) {
  const mesh = new THREE.Mesh(shape, new THREE.MeshLambertMaterial({ color, flatShading: true }))
  mesh.position.fromArray(at)
  mesh.castShadow = mesh.receiveShadow = true
  parent.add(mesh)
  return mesh
}
const box = (x: number, y: number, z: number) => new THREE.BoxGeometry(x, y, z)
part(body, box(1.2, 0.45, 2.3), '#1470e0', [0, 0.5, 0])
part(body, box(1, 0.4, 1.1), '#16222e', [0, 0.92, -0.2])
part(body, box(1.05, 0.08, 1.15), '#1470e0', [0, 1.16, -0.2])
for (const z of [-0.7, 0.7]) part(body, box(1.4, 0.5, 0.5), '#111111', [0, 0.25, z])
body.userData.weather = 'moving'

const [forest, docks] = LEVELS.map(({ scenery }) => scenery)
part(forest, box(160, 1, 160), '#6a705c', [0, -0.5, 0])
part(docks, box(160, 1, 160), '#62666c', [0, -0.5, 0])
for (let i = 0; i < 27; i++) {
  const [far, angle, r] = [i && 10 + (i % 3) * 3.5, i * 0.125, 1.3 + (i % 4) * 0.15]
  for (const tier of [0, 1, 2]) {
    const at = [far * Math.cos(angle), r * (0.7 + 0.65 * tier), -far * Math.sin(angle)]
    part(forest, new THREE.ConeGeometry(r - 0.35 * tier, 1.3 * r, 7), '#24583f', at)
  }
  const [row, paint] = [Math.floor(i / 9), ['#96583c', '#3c708c', '#8c9296', '#40685c'][i % 4]]
  const at = [4.6 * (i % 9) - 19 + row, row > 1 ? 2.7 : 0.9, row ? -13 : -9.5]
  if (i % 7 !== 5 || row === 1) part(docks, box(4.2, 1.8, 2), paint, at)
}
const crates = Array.from({ length: 11 }, (_, i) => {
  const [angle, size] = [((i + 1) * Math.PI) / 6, 0.5 + 0.2 * (i % 3)]
  const at = [RADIUS * Math.sin(angle), size / 2, RADIUS * Math.cos(angle)]
  const mesh = part(
    scene,
    box(size, size, size),
    ['#ff3b30', '#30e060', '#ffc020', '#e040ff'][i % 4],
    at,
  )
  mesh.userData.weather = false
  return mesh
})

const Position = { x: [] as number[], y: [] as number[], z: [] as number[] }
const Heading = { y: [] as number[] }
const world = createWorld()
initParticles(world, { Position, Rotation: Heading, rotationUnit: 'radians' })
const { Scale, Tint } = particleComponents(world)
const weather = new SceneWeather(scene, camera, { wind: { speed: 2 } }, { world, budget: 30_000 })

let [level, score, car, steering, paused, message] = [0, 0, 0, 0, false, '']
let freeHits: number[] = []

function place(entity: number, x: number, y: number, z: number): void {
  Position.x[entity] = x
  Position.y[entity] = y
  Position.z[entity] = z
}

function enterLevel(index: number, [x, z, heading] = [0, RADIUS, Math.PI / 2]): void {
  resetWorld(world)
  scene.remove(LEVELS[level].scenery).add(LEVELS[index].scenery)
  scene.background = new THREE.Color(LEVELS[index].sky)
  level = index
  body.position.set(x, 0, z)
  body.rotation.y = heading
  for (const crate of crates) crate.visible = crate.position.distanceTo(body.position) > 2.5
  car = addEntity(world, Position, Heading)
  place(car, x, 0, z)
  Heading.y[car] = heading
  addEmitter(world, EXHAUST, {
    attachTo: car,
    position: [0.4, 0.4, -1.3],
    tint: LEVELS[index].smoke,
  })
  const pooled = { keep: true, paused: true, onEnd: (hit: number) => freeHits.push(hit) }
  freeHits = Array.from({ length: 4 }, () => addEmitter(world, HIT, pooled))
}

function startLevel(index: number): undefined {
  enterLevel(index)
  Weather.setWeather(world, LEVELS[index].air)
  weather.update(0) // finds the new meshes
  Weather.clearGround(world)
  Weather.advanceGround(world, 3600)
}

function driveSystem(dt: number): void {
  const [x, z] = [Position.x[car], Position.z[car]]
  const ahead = Math.atan2(x, z) + 0.5
  const aim = Math.atan2(RADIUS * Math.sin(ahead) - x, RADIUS * Math.cos(ahead) - z)
  Heading.y[car] += (2.5 * steering || 4 * Math.sin(aim - Heading.y[car])) * dt
  const [sin, cos] = [Math.sin(Heading.y[car]), Math.cos(Heading.y[car])]
  place(car, x + 6 * sin * dt, 0, z + 6 * cos * dt)
  for (const side of [-0.6, 0.6]) {
    const [dx, dz] = [side * cos, -side * sin]
    Weather.pressTrack(world, x + dx, z + dz, Position.x[car] + dx, Position.z[car] + dz, 0.3)
  }
}

function hitSystem(): void {
  for (const crate of crates) {
    const { x, y, z } = crate.position
    const distance = Math.hypot(x - Position.x[car], z - Position.z[car])
    if (distance > 11) crate.visible = true
    if (distance > 1.5 || !crate.visible) continue
    crate.visible = false
    score++
    const hit = freeHits.pop()
    if (hit === undefined) continue
    place(hit, x, y, z)
    Scale.value[hit] = 2.8 * y // a larger crate has a higher centre
    const colour = crate.material.color.clone().convertLinearToSRGB()
    for (const channel of ['r', 'g', 'b'] as const) Tint[channel][hit] = colour[channel]
    startEmitter(world, hit)
  }
}

function save(): string {
  const pose = [Position.x[car], Position.z[car], Heading.y[car]]
  const air = btoa(Array.from(Weather.saveWeather(world), (n) => String.fromCharCode(n)).join(''))
  localStorage.setItem('mizzle-game', JSON.stringify({ version: 1, level, score, pose, air }))
  return 'Saved.'
}

function load(): string {
  const saved = JSON.parse(localStorage.getItem('mizzle-game') ?? 'null')
  if (saved === null) return 'There is no saved game.'
  if (saved.version !== 1) throw new Error('the save is not of version 1')
  const hasPose =
    Array.isArray(saved.pose) && [0, 1, 2].every((i) => Number.isFinite(saved.pose[i]))
  const hasCounts = [saved.level, saved.score].every(Number.isInteger) && saved.level in LEVELS
  if (!hasPose || !hasCounts) throw new Error('the save is damaged')
  const bytes = Uint8Array.from(atob(saved.air), (letter) => letter.charCodeAt(0))
  Weather.loadWeather(world, bytes) // the last step that can fail, and then it changes nothing
  enterLevel(saved.level, saved.pose)
  score = saved.score
  return 'Loaded.'
}

function addButton(label: string, action: (button: HTMLElement) => string | undefined): void {
  const button = menu.appendChild(document.createElement('button'))
  button.textContent = label
  button.onclick = () => {
    try {
      message = action(button) ?? ''
    } catch (error) {
      message = `${label} failed: ${(error as Error).message}`
    }
  }
}
addButton('Pause', (button): undefined => {
  paused = !paused
  button.textContent = paused ? 'Resume' : 'Pause'
})
addButton('Next level', () => startLevel((level + 1) % LEVELS.length))
addButton('Save', save)
addButton('Load', load)
window.onkeydown = ({ key }) =>
  (steering = Number(key === 'ArrowLeft') - Number(key === 'ArrowRight'))
window.onkeyup = () => (steering = 0)

startLevel(0)
let last: number | undefined
renderer.setAnimationLoop((now) => {
  const dt = paused ? 0 : Math.min((now - (last ?? now)) / 1000, 0.1)
  last = now
  if (!paused) for (const system of [driveSystem, hitSystem]) system(dt)
  body.position.set(Position.x[car], 0, Position.z[car])
  body.rotation.y = Heading.y[car]
  weather.update(dt)
  renderer.render(scene, camera)
  status.value = `${LEVELS[level].name}. Score: ${score}. ${message}`
})
