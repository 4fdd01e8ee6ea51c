// A three.js scene at dusk with a fire, and snow that falls, fogs the distance and lies on its materials.
import { createWorld } from 'bitecs'
import {
  addCollider,
  addEmitter,
  firePreset,
  initParticles,
  setViewer,
  stepParticles,
} from 'mizzle'
import { ParticleView, WeatherDrawing, WeatherResources } from 'mizzle/three'
import { advanceGround, initWeather, weatherSystem } from 'mizzle/weather'
import * as THREE from 'three'

const renderer = new THREE.WebGLRenderer()
renderer.setSize(640, 360)
document.body.append(renderer.domElement)
const camera = new THREE.PerspectiveCamera(55, 640 / 360, 0.1, 500)
const scene = new THREE.Scene()
const firelight = new THREE.PointLight('#ff9a4b', 14)
firelight.position.set(2.5, 1.2, 0)
scene.add(firelight, new THREE.HemisphereLight('#a9c0f0', '#8492b4', 1.5))

const grass = new THREE.MeshStandardMaterial({ color: '#4b6432' })
const wood = new THREE.MeshStandardMaterial({ color: '#7d4b28' })
const ground = new THREE.Mesh(new THREE.PlaneGeometry(1000, 1000).rotateX(-Math.PI / 2), grass)
const roof = new THREE.Mesh(new THREE.BoxGeometry(5, 0.2, 4).translate(-2, 2.3, -2), wood)
const hut = new THREE.Mesh(new THREE.BoxGeometry(2, 2.2, 3).translate(-3.2, 1.1, -2.3), wood)
scene.add(ground, roof, hut)

const world = createWorld()
initParticles(world)
const style = { fogColour: '#46557a' }
initWeather(world, { snow: 3, temperature: -4, visibility: 80 }, { budget: 40_000, style })
addCollider(world, { type: 'box', center: [-2, 2.3, -2], size: [5, 0.2, 4] })
advanceGround(world, 1200)
addEmitter(world, firePreset, { position: [2.5, 0, 0] })

// The materials show the snow that lies, so the drawing need not lay its own over them.
const weather = new WeatherDrawing(world, { snow: false })
const resources = new WeatherResources(weather)
resources.apply(grass)
resources.apply(wood)
const particles = new ParticleView(world, { weather })
scene.add(particles)
scene.fog = particles.fog
scene.background = particles.fog.color

let last: number | undefined
renderer.setAnimationLoop((now) => {
  const dt = (now - (last ?? now)) / 1000
  last = now
  const angle = now / 12_000
  camera.position.set(9 * Math.sin(angle), 3.6, 9 * Math.cos(angle))
  camera.lookAt(0, 1.2, 0)
  setViewer(world, { position: camera.position })
  weatherSystem(world, dt)
  stepParticles(world, dt)
  particles.update()
  renderer.render(scene, camera)
})
