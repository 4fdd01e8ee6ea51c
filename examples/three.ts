// A three.js scene at dusk with a fire, and snow that falls, fogs the distance and lies on its meshes.
import { addEmitter, firePreset } from 'mizzle'
import { SceneWeather } from 'mizzle/three'
import { advanceGround } from 'mizzle/weather'
import * as THREE from 'three'

const renderer = new THREE.WebGLRenderer()
renderer.setSize(640, 360)
document.body.append(renderer.domElement)
const camera = new THREE.PerspectiveCamera(55, 640 / 360, 0.1, 500)
const scene = new THREE.Scene()
scene.background = new THREE.Color('#46557a')
const firelight = new THREE.PointLight('#ff9a4b', 14)
firelight.position.set(2.5, 1.2, 0)
scene.add(firelight, new THREE.HemisphereLight('#a9c0f0', '#8492b4', 1.5))

const grass = new THREE.MeshStandardMaterial({ color: '#4b6432' })
const wood = new THREE.MeshStandardMaterial({ color: '#7d4b28' })
const ground = new THREE.Mesh(new THREE.PlaneGeometry(1000, 1000).rotateX(-Math.PI / 2), grass)
const roof = new THREE.Mesh(new THREE.BoxGeometry(5, 0.2, 4).translate(-2, 2.3, -2), wood)
const hut = new THREE.Mesh(new THREE.BoxGeometry(2, 2.2, 3).translate(-3.2, 1.1, -2.3), wood)
scene.add(ground, roof, hut)

const weather = new SceneWeather(scene, camera, { snow: 3, temperature: -4, visibility: 80 })
advanceGround(weather.world, 2 * 3600)
addEmitter(weather.world, firePreset, { position: [2.5, 0, 0] })

let last: number | undefined
renderer.setAnimationLoop((now) => {
  const dt = (now - (last ?? now)) / 1000
  last = now
  const angle = now / 12_000
  camera.position.set(9 * Math.sin(angle), 3.6, 9 * Math.cos(angle))
  camera.lookAt(0, 1.2, 0)
  weather.update(dt)
  renderer.render(scene, camera)
})
