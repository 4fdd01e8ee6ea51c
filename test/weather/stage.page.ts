import { createWorld } from 'bitecs'
import * as mizzle from 'mizzle'
import * as pixi from 'mizzle/pixi'
import * as weather from 'mizzle/weather'
import { Container, Geometry, Mesh, State, WebGLRenderer } from 'pixi.js'

export const renderer = new WebGLRenderer()
await renderer.init({ width: 96, height: 96, background: 0, depth: true, antialias: false })

const CORNERS = [0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4, 2, 6, 7, 3, 0, 4, 6, 2, 1, 3, 7, 5]

/** A box of the game's own, with the view's light and fog. It may be pitched about Z. */
function createBox(view, { center, size, rotation = [0, 0, 0], colour = [0.4, 0.3, 0.25] }) {
  const roll = (rotation[2] * Math.PI) / 180
  const places = CORNERS.flatMap((corner) => {
    const [x, y, z] = size.map((side, axis) => side * (((corner >> axis) & 1) - 0.5))
    return [x * Math.cos(roll) - y * Math.sin(roll), x * Math.sin(roll) + y * Math.cos(roll), z]
  })
  const geometry = new Geometry({
    attributes: { aPlace: { buffer: new Float32Array(places), format: 'float32x3' } },
    indexBuffer: Uint32Array.from(
      { length: 36 },
      (_, i) => 4 * ((i / 6) | 0) + [0, 1, 2, 0, 2, 3][i % 6],
    ),
  })
  const middle = new Float32Array(3)
  const shader = view.createShader({
    vertex: `in vec3 aPlace; out vec3 vRelative; uniform vec3 uMiddle;
      void main() { vRelative = aPlace + uMiddle; gl_Position = mizzleClip(vRelative); }`,
    fragment: `in vec3 vRelative; out vec4 colour; uniform vec3 uAlbedo;
      void main() {
        vec3 normal = normalize(cross(dFdx(vRelative), dFdy(vRelative)));
        vec3 light = mizzleLight(vRelative, faceforward(normal, vRelative, normal));
        colour = hostColour(vec4(mizzleFogged(mizzleShade(uAlbedo, light), vRelative), 1));
      }`,
    resources: {
      box: {
        uAlbedo: { type: 'vec3<f32>', value: colour },
        uMiddle: { type: 'vec3<f32>', value: middle },
      },
    },
  })
  const state = Object.assign(new State(), { depthTest: true, depthMask: true })
  const mesh = new Mesh({ geometry, shader, state })
  mesh.onRender = () => middle.set(center.map((value, axis) => value - view.camera.position[axis]))
  return mesh
}

/**
 * A world with weather, and a view of it. Every place is measured from `origin`. A box is a
 * collider unless `solid` is false, and is drawn unless `shown` is false.
 */
export function createScene({
  conditions = {},
  options = {},
  drawing = {},
  environment = {},
  origin = [0, 0, 0],
  eye = [0, 1.6, 0],
  target = [0, 1.6, -10],
  fov = 60,
  velocity = [0, 0, 0],
  boxes = [],
  slope = null,
  groundSeconds = 0,
  tracks = [],
  afterwards,
  frames = 2,
  size = [96, 96],
}) {
  const place = (point) => point.map((value, axis) => value + origin[axis])
  const world = createWorld()
  mizzle.initParticles(world, { seed: 1 })
  const heights = (x, z) => slope[0] * (x - origin[0]) + slope[1] * (z - origin[2])
  const terrain = slope && { size: [480, 480], center: origin, columns: 3, rows: 3, heights }
  const camera = new pixi.Camera({
    width: size[0],
    height: size[1],
    fov,
    position: place(eye),
    target: place(target),
  })
  camera.velocity.set(velocity)
  mizzle.setViewer(world, { position: camera.position })
  weather.initWeather(world, conditions, { terrain, budget: 6000, ...options })

  const lights = (environment.lights ?? []).map((light) => ({
    ...light,
    position: place(light.position),
  }))
  const source = new pixi.WeatherDrawing(world, drawing)
  const view = new pixi.ParticleView(world, {
    camera,
    environment: pixi.createEnvironment({ ...environment, lights }),
    weather: source,
  })
  const stage = new Container()
  for (const { solid = true, shown = true, colour, ...box } of boxes) {
    const center = place(box.center)
    if (solid) mizzle.addCollider(world, { type: 'box', ...box, center })
    if (shown) stage.addChild(createBox(view, { ...box, center, colour }))
  }
  stage.addChild(view)

  function step(count = 1, dt = 1 / 30) {
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < 3; axis++) camera.position[axis] += camera.velocity[axis] * dt
      mizzle.setViewer(world, { position: camera.position })
      weather.weatherSystem(world, dt)
      mizzle.stepParticles(world, dt)
    }
  }
  function render() {
    renderer.resize(size[0], size[1])
    renderer.render(stage)
  }
  function draw() {
    view.update()
    render()
  }
  function destroy() {
    stage.destroy({ children: true })
    weather.disposeWeather(world)
    mizzle.disposeParticles(world)
  }

  step(1, 0)
  if (groundSeconds) weather.advanceGround(world, groundSeconds)
  for (const [fromX, fromZ, toX, toZ, width] of tracks) {
    const [x, , z] = origin
    weather.pressTrack(world, x + fromX, z + fromZ, x + toX, z + toZ, width)
  }
  if (afterwards) weather.setWeather(world, afterwards)
  // The camera arrives at `eye` in the last frame.
  for (let axis = 0; axis < 3; axis++) camera.position[axis] -= (velocity[axis] * frames) / 30
  step(frames)
  return { world, camera, source, view, stage, step, render, draw, destroy }
}
