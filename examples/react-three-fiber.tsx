/** @jsxImportSource react */
// Particles and weather as React Three Fiber components: a torch that circles a crate in the snow.
import { Canvas, useFrame, useThree } from '@react-three/fiber'
import { createWorld, removeEntity, type World } from 'bitecs'
import {
  addEmitter,
  type Effect,
  firePreset,
  holdEntity,
  initParticles,
  stepParticles,
} from 'mizzle'
import { ParticleView, SceneWeather } from 'mizzle/three'
import { advanceGround, setWeather } from 'mizzle/weather'
import { createContext, type ReactNode, StrictMode, use, useEffect, useMemo, useRef } from 'react'
import { createRoot } from 'react-dom/client'
import type { Group } from 'three'

const ParticlesContext = createContext<{ world: World; view: ParticleView } | null>(null)

/** Steps and draws every `Emitter` inside it. */
function Particles({ children }: { children: ReactNode }) {
  const particles = useMemo(() => {
    const world = createWorld()
    initParticles(world)
    return { world, view: new ParticleView(world) }
  }, [])
  const { world, view } = particles
  useEffect(() => () => view.dispose(), [view])
  useFrame((_, dt) => {
    stepParticles(world, dt)
    view.update()
  })
  return (
    <ParticlesContext value={particles}>
      <primitive object={view} />
      {children}
    </ParticlesContext>
  )
}

/** Plays an effect wherever it is put in the scene. */
function Emitter({ effect, scale = 1 }: { effect: Effect; scale?: number }) {
  const particles = use(ParticlesContext)
  const anchor = useRef<Group>(null)
  useEffect(() => {
    if (!particles || !anchor.current) return
    const { world, view } = particles
    const attachTo = view.track(anchor.current)
    const emitter = holdEntity(world, addEmitter(world, effect, { attachTo, scale }))
    return () => {
      if (emitter.entity) removeEntity(world, emitter.entity)
    }
  }, [particles, effect, scale])
  return <group ref={anchor} />
}

/** Snows on the whole scene, at `rate` in mm/h of water. */
function Snow({ rate }: { rate: number }) {
  const { scene, camera } = useThree()
  const weather = useRef<SceneWeather>(null)
  useEffect(() => {
    const made = new SceneWeather(scene, camera, { snow: 2, temperature: -4 })
    advanceGround(made.world, 2 * 3600)
    weather.current = made
    return () => made.dispose()
  }, [scene, camera])
  useEffect(() => {
    if (weather.current) setWeather(weather.current.world, { snow: rate })
  })
  useFrame((_, dt) => weather.current?.update(dt))
  return null
}

function Torch() {
  const torch = useRef<Group>(null)
  useFrame(({ clock }) => {
    const angle = 0.5 * clock.elapsedTime
    torch.current?.position.set(2.5 * Math.sin(angle), 1, 2.5 * Math.cos(angle))
  })
  return (
    <group ref={torch}>
      <pointLight color="#ff9a4b" intensity={2.5} />
      <Emitter effect={firePreset} scale={0.5} />
    </group>
  )
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <Canvas
      shadows="percentage"
      camera={{ position: [0, 2.6, 7], fov: 50 }}
      style={{ width: 640, height: 360 }}
    >
      <color attach="background" args={['#1c2440']} />
      <hemisphereLight args={['#a9c0f0', '#8492b4', 0.3]} />
      <directionalLight position={[-3, 4, 5]} color="#c8d4ff" intensity={0.25} castShadow />
      <mesh rotation-x={-Math.PI / 2} receiveShadow>
        <planeGeometry args={[1000, 1000]} />
        <meshStandardMaterial color="#4b6432" />
      </mesh>
      <mesh position-y={0.75} rotation-y={0.6} castShadow>
        <boxGeometry args={[1.5, 1.5, 1.5]} />
        <meshStandardMaterial color="#7d4b28" />
      </mesh>
      <Snow rate={3} />
      <Particles>
        <Torch />
      </Particles>
    </Canvas>
  </StrictMode>,
)
