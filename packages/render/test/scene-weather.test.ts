import { addEntity, createWorld, entityExists, removeEntity } from 'bitecs'
import fc from 'fast-check'
import {
  countParticles,
  initParticles,
  MizzleError,
  queryColliders,
  queryViewers,
  raycast,
  readViewer,
} from 'mizzle'
import { SceneWeather } from 'mizzle/three'
import {
  advanceGround,
  initWeather,
  readWeather,
  sampleSurface,
  weatherScene,
} from 'mizzle/weather'
import * as three from 'three'
import { describe, expect, test } from 'vitest'

const DT = 1 / 60
const box = (size, position, material = new three.MeshStandardMaterial()) => {
  const mesh = new three.Mesh(new three.BoxGeometry(...size), material)
  mesh.position.set(...position)
  return mesh
}

function setUp(objects, conditions = {}, options = {}) {
  const scene = new three.Scene()
  const camera = new three.PerspectiveCamera()
  camera.position.set(0, 2, 0)
  for (const object of objects) scene.add(object)
  const weather = new SceneWeather(scene, camera, conditions, { budget: 0, ...options })
  const run = (frames, each = (_frame) => {}) => {
    for (let frame = 0; frame < frames; frame++) {
      each(frame)
      weather.update(DT)
    }
  }
  return { scene, camera, weather, world: weather.world, run }
}

const meshColliders = (world) => queryColliders(world).filter(({ type }) => type === 'mesh')

/** The y of the first mesh under a point high above (x, z). */
function heightAt(world, x, z) {
  const hit = { distance: 0, point: [0, 0, 0], normal: [0, 0, 0], collider: 0 }
  const isHit = raycast(world, [x, 500, z], [x, -500, z], hit, ({ type }) => type === 'mesh')
  return isHit ? Math.round(hit.point[1] * 1000) / 1000 + 0 : undefined
}

/** Walks an object as the renderer does, which alone finds what a view draws. */
function traverseDrawn(object, visit, camera = new three.PerspectiveCamera()) {
  if (object.isLOD) object.update(camera)
  visit(object)
  for (const child of object.children) traverseDrawn(child, visit, camera)
}

describe('colliders', () => {
  test("lie where three.js's own rays find the meshes, under any parent", () => {
    const vector = (least, most) =>
      fc.array(fc.integer({ min: least, max: most }), { minLength: 3, maxLength: 3 })
    const pose = fc.record({
      at: vector(-20, 20),
      turn: vector(-30, 30),
      size: vector(5, 25),
      mirror: fc.boolean(),
    })
    const put = (object, { at, turn, size, mirror }) => {
      object.position.set(...at).divideScalar(10)
      object.rotation.set(turn[0] / 10, turn[1] / 10, turn[2] / 10)
      object.scale.set(mirror ? -size[0] : size[0], size[1], size[2]).divideScalar(10)
    }
    let hits = 0
    const property = fc.property(pose, pose, pose, (outer, inner, later) => {
      const mesh = box(
        [3, 2, 4],
        [0, 0, 0],
        new three.MeshLambertMaterial({ side: three.DoubleSide }),
      )
      const parent = new three.Group().add(mesh)
      put(parent, outer)
      put(mesh, inner)
      const { world, weather, run } = setUp([parent])
      for (const change of [() => {}, () => put(parent, later)]) {
        change()
        run(1)
        for (let i = 0; i < 25; i++) {
          const [x, z] = [(i % 5) * 1.3 - 2.613, Math.floor(i / 5) * 1.3 - 2.607]
          const caster = new three.Raycaster(
            new three.Vector3(x, 500, z),
            new three.Vector3(0, -1, 0),
          )
          const [hit] = caster.intersectObject(mesh)
          if (hit) expect(heightAt(world, x, z)).toBeCloseTo(hit.point.y, 2)
          else expect(heightAt(world, x, z)).toBeUndefined()
          if (hit) hits++
        }
      }
      weather.dispose()
    })
    fc.assert(property, { seed: 11, numRuns: 15 })
    expect(hits).toBeGreaterThan(150)
  })

  test('follow meshes that are added, moved, rescaled, hidden, reshaped and removed', () => {
    const { scene, world, run } = setUp([])
    const mesh = box([2, 2, 2], [0, 0, 0])
    const after = (change, x = 0) => {
      change()
      run(40)
      return heightAt(world, x, 0)
    }
    expect(after(() => scene.add(mesh))).toBe(1)
    expect(after(() => mesh.position.set(50, 3, 0), 50)).toBe(4)
    expect(after(() => mesh.scale.setScalar(2), 50)).toBe(5)
    expect(after(() => Object.assign(mesh, { visible: false }), 50)).toBeUndefined()
    expect(after(() => Object.assign(mesh, { visible: true }), 50)).toBe(5)
    expect(after(() => mesh.geometry.translate(0, 1, 0), 50)).toBe(7)
    expect(after(() => Object.assign(mesh, { geometry: new three.BoxGeometry() }), 50)).toBe(4)
    expect(after(() => scene.clear(), 50)).toBeUndefined()
    expect(scene.children.map(({ name }) => name)).toEqual(['Mizzle'])
  })

  test('stand for each instance of an instanced mesh', () => {
    const mesh = new three.InstancedMesh(new three.BoxGeometry(), new three.MeshToonMaterial(), 3)
    const put = (i, y, size = 1) => {
      mesh.setMatrixAt(i, new three.Matrix4().makeScale(size, size, size).setPosition(10 * i, y, 0))
      mesh.instanceMatrix.needsUpdate = true
    }
    for (let i = 0; i < 3; i++) put(i, i)
    const { world, run } = setUp([mesh])
    const heights = () => [0, 10, 20].map((x) => heightAt(world, x, 0))
    expect(heights()).toEqual([0.5, 1.5, 2.5])
    put(0, 0, 0)
    put(1, 7)
    mesh.count = 2
    run(1)
    expect(heights()).toEqual([undefined, 7.5, undefined])
  })

  test('stand for each instance of a batch, and outlast changes to its other geometries', () => {
    const batch = new three.BatchedMesh(8, 200, 400, new three.MeshPhongMaterial())
    const add = (geometry, x) => {
      const id = batch.addInstance(geometry)
      batch.setMatrixAt(id, new three.Matrix4().setPosition(x, 0, 0))
      return id
    }
    const [low, tall] = [2, 6].map((height) =>
      batch.addGeometry(new three.BoxGeometry(1, height, 1)),
    )
    const ids = [add(low, 0), add(tall, 10), add(low, 20)]
    const { world, run } = setUp([batch])
    const heights = () => [0, 10, 20, 30].map((x) => heightAt(world, x, 0))
    expect(heights()).toEqual([1, 3, 1, undefined])
    const kept = meshColliders(world)[1]
    add(batch.addGeometry(new three.BoxGeometry(1, 10, 1)), 30)
    batch.deleteInstance(ids[0])
    batch.setVisibleAt(ids[2], false)
    run(1)
    expect(heights()).toEqual([undefined, 3, undefined, 5])
    expect(meshColliders(world)).toContain(kept)
  })

  test('are left out for a meadow of instances, and for triangles that cannot be drawn', () => {
    const grass = new three.InstancedMesh(
      new three.PlaneGeometry(),
      new three.MeshLambertMaterial(),
      70_000,
    )
    const torn = new three.Mesh(new three.BufferGeometry())
    const corners = [0, 1, 0, 0, 1, 4, 4, 1, 0, Number.NaN, 9, 0, 0, 9, 4, 4, 9, 0]
    torn.geometry.setAttribute('position', new three.Float32BufferAttribute(corners, 3))
    const { world } = setUp([grass, torn, new three.Mesh()])
    expect(meshColliders(world)).toHaveLength(1)
    expect(heightAt(world, 1, 1)).toBe(1)
  })

  test('wait for a geometry that changes in every frame to hold still', () => {
    const flag = box([2, 2, 2], [0, 0, 0])
    const { world, run } = setUp([flag])
    run(10, () => flag.geometry.translate(0, 0.1, 0))
    expect(meshColliders(world)).toHaveLength(0)
    run(40)
    expect(heightAt(world, 0, 0)).toBe(2)
  })

  test('are those of the finest level of detail, whichever is drawn', () => {
    const lod = new three.LOD()
      .addLevel(box([2, 2, 2], [0, 0, 0]), 0)
      .addLevel(box([2, 8, 2], [0, 0, 0]), 1)
    const { world, camera, run } = setUp([lod])
    lod.update(camera)
    expect(lod.levels[0].object.visible).toBe(false)
    run(1)
    expect(heightAt(world, 0, 0)).toBe(1)
  })

  test("come back if the game removes them, and never touch the id's next owner", () => {
    const mesh = box([2, 2, 2], [0, 0, 0])
    const { world, weather, run } = setUp([mesh])
    const [{ entity }] = meshColliders(world)
    removeEntity(world, entity)
    const player = addEntity(world)
    expect(player).toBe(entity)
    run(1)
    expect(heightAt(world, 0, 0)).toBe(1)
    weather.dispose()
    expect(entityExists(world, player)).toBe(true)
  })
})

describe('roles', () => {
  const named = (name, material?) => Object.assign(box([2, 2, 2], [0, 0, 0], material), { name })
  const stating = (weather, object = named('')) => Object.assign(object, { userData: { weather } })

  test.each([
    ['an opt-out', () => stating(false)],
    ['a child of an opt-out', () => stating(false, new three.Group().add(named('')))],
    ['foliage', () => stating('foliage')],
    ['a cloud', () => named('cloud.003')],
    ['a sky dome', () => named('', new three.MeshBasicMaterial({ side: three.BackSide }))],
    ['a beam', () => named('', new three.MeshBasicMaterial({ blending: three.AdditiveBlending }))],
    ['what a camera holds', () => new three.PerspectiveCamera().add(named(''))],
  ])('%s gives no cover', (_name, create) => {
    expect(meshColliders(setUp([create()]).world)).toEqual([])
  })

  test('a hidden mesh that states its role gives cover', () => {
    const { world } = setUp([Object.assign(stating('solid'), { visible: false })])
    expect(heightAt(world, 0, 0)).toBe(1)
  })

  test('a mesh that drives is a vehicle, unless it says that it is solid', () => {
    const [car, house] = [named(''), stating('solid')]
    const { world, run } = setUp([car, house])
    run(10, (frame) => {
      car.position.x = house.position.z = 0.2 * frame
    })
    expect(meshColliders(world).map(weatherScene(world).solids.has)).toEqual([false, true])
  })

  test('a misspelt role is refused, with the name of its mesh', () => {
    expect(() => setUp([stating('watr', named('Moat'))])).toThrow(
      /"Moat".userData.weather is "watr".*water/,
    )
  })
})

describe('the world', () => {
  test.each([
    ['metres with Y up', 1, 'y'],
    ['centimetres with Z up', 100, 'z'],
  ])('snow lies on a deck and not under it, in %s', (_name, unitsPerMetre, up) => {
    const level = new three.Group().add(
      box([60, 1, 60], [0, -8.5, 0]),
      box([12, 0.4, 12], [0, -4.2, 0]),
    )
    level.scale.setScalar(unitsPerMetre)
    if (up === 'z') level.rotation.x = Math.PI / 2
    const { world } = setUp(
      [level],
      { snow: 3, temperature: -4, wind: { speed: 0 } },
      { unitsPerMetre, up },
    )
    advanceGround(world, 4 * 3600)
    // 12 mm of water, as snow of 79 kg/m³.
    for (const point of [
      [0, -4, 0],
      [20, -8, 0],
    ])
      expect(sampleSurface(world, point).snowDepth).toBeCloseTo(0.152, 2)
    expect(sampleSurface(world, [0, -8, 0]).snowDepth).toBeLessThan(0.001)
  })

  test('the viewer is at a camera in a rig, or at what a high camera looks down on', () => {
    const { scene, camera, world, weather, run } = setUp([box([900, 1, 900], [0, -0.5, 0])])
    const viewer = () => [...readViewer(world).position].map((metres) => Math.round(metres) + 0)
    const rig = new three.Group().add(camera)
    rig.position.set(30, 0, 40)
    scene.add(rig)
    run(1)
    expect(viewer()).toEqual([30, 2, 40])
    for (const high of [new three.PerspectiveCamera(), new three.OrthographicCamera()]) {
      high.position.set(100, 200, 300)
      high.lookAt(10, 0, 20)
      weather.cameras = [high]
      run(1)
      expect(viewer()).toEqual([10, 0, 20])
    }
  })

  test('each camera has a viewer, for as long as it is listed', () => {
    const { world, weather, run } = setUp([])
    const second = new three.PerspectiveCamera()
    second.position.set(500, 2, 0)
    weather.cameras.push(second)
    run(1)
    expect(queryViewers(world).map(({ position }) => position[0])).toEqual([0, 500])
    weather.cameras.pop()
    run(1)
    expect(queryViewers(world)).toHaveLength(1)
  })

  test("a game's own world keeps its particles and weather, and can step itself", () => {
    const world = createWorld()
    initParticles(world)
    initWeather(world, { rain: 5 }, { budget: 1000 })
    const { weather, run } = setUp(
      [box([9, 1, 9], [0, 0, 0])],
      { temperature: 3 },
      { world, step: false, budget: undefined },
    )
    run(5)
    expect(weatherScene(world).time).toBe(0)
    weather.dispose()
    expect(readWeather(world)).toMatchObject({ rain: 5, temperature: 3 })
    expect(meshColliders(world)).toEqual([])
  })

  test("rain falls inside a level's bounding box", () => {
    const level = new three.Mesh(new three.TorusGeometry(200, 60).rotateX(Math.PI / 2))
    const counts = [[level], []].map((objects) => {
      const { world, run } = setUp(objects, { rain: 20 }, { budget: 4000, floor: true })
      run(30)
      return countParticles(world)
    })
    expect(counts[0]).toBeGreaterThan(0.9 * counts[1])
  })
})

describe('the scene', () => {
  test('is fogged to the visibility, in the colour of its own night', () => {
    const { scene, weather, run } = setUp([], { visibility: 200 }, { unitsPerMetre: 100 })
    scene.background = new three.Color(0x101828)
    run(1)
    expect(Math.exp(-((scene.fog.density * 20_000) ** 2))).toBeCloseTo(0.05, 3)
    expect(scene.fog.color.b).toBeLessThan(0.03)
    weather.dispose()
    expect(scene.fog).toBeNull()
  })

  test('has its own fog thickened, and gets back what it last set', () => {
    const { scene, weather, run } = setUp([], { visibility: 200 })
    const fog = new three.Fog(0xff0000, 100, 1000)
    scene.fog = fog
    run(2)
    expect(fog.far).toBeCloseTo(200)
    fog.far = 800
    run(2)
    weather.dispose()
    expect([scene.fog, fog.near, fog.far, fog.color.getHex()]).toEqual([fog, 100, 800, 0xff0000])
  })

  test.each([
    ['is removed', (mesh) => mesh.removeFromParent()],
    ['is hidden, though it still gives cover', (mesh) => Object.assign(mesh, { visible: false })],
    ['jumps away', (mesh) => mesh.position.setX(900)],
  ])('loses the rim of snow at once when a mesh %s', (_name, change) => {
    const crates = [5, 10].map((x) => box([2, 2, 2], [x, 0, 5]))
    crates[0].userData.weather = 'solid'
    const { weather, run } = setUp(crates, { snow: 3, temperature: -4 })
    const rimmedSides = () => {
      const sides = new Set()
      traverseDrawn(weather.view, ({ material, geometry }) => {
        if (material?.name !== 'Mizzle snow') return
        for (const index of geometry.index.array)
          sides.add(geometry.attributes.position.getX(index) < 7 ? 'west' : 'east')
      })
      return [...sides].sort()
    }
    advanceGround(weather.world, 3600)
    run(1)
    expect(rimmedSides()).toEqual(['east', 'west'])
    change(crates[0])
    run(1)
    expect(rimmedSides()).toEqual(['east'])
  })

  test('is as it was after dispose, and after a refusal', () => {
    const glass = new three.MeshStandardMaterial({ transparent: true, opacity: 0.3 })
    const brick = new three.MeshLambertMaterial()
    const scene = new three.Scene().add(
      box([1, 1, 1], [0, 0, 0], glass),
      box([1, 1, 1], [3, 0, 0], brick),
    )
    scene.updateMatrixWorld()
    const state = () => [
      scene.toJSON(),
      Object.getOwnPropertyNames(brick).filter((key) => key !== '_listeners'),
    ]
    const before = state()
    const camera = new three.PerspectiveCamera()
    const weather = new SceneWeather(scene, camera, { snow: 3, temperature: -4 }, { budget: 0 })
    advanceGround(weather.world, 3600)
    weather.update(DT)
    weather.dispose()
    weather.dispose()
    weather.update(DT)
    expect(state()).toEqual(before)
    expect(() => new SceneWeather(scene, camera, {}, { textures: { spark: 3 } })).toThrow(
      MizzleError,
    )
    expect(state()).toEqual(before)
  })

  test.each([
    [(_scene, camera) => [camera, camera], /^scene is "PerspectiveCamera"/],
    [(scene) => [scene], /^camera is missing/],
    [(scene, camera) => [scene, camera, { snwo: 1 }], /conditions.snwo.*snow/],
    [(scene, camera) => [scene, camera, {}, { unitsPerMeter: 1 }], /unitsPerMeter.*unitsPerMetre/],
    [(scene, camera) => [scene, camera, {}, { up: 'x' }], /options.up/],
    [(scene, camera) => [scene, camera, {}, { budget: -1 }], /options.budget/],
    [(scene, camera) => [scene, camera, {}, { world: {} }], /^world .*createWorld/],
  ])('bad arguments are refused: %#', (toArguments, message) => {
    const given = toArguments(new three.Scene(), new three.PerspectiveCamera())
    expect(() => new SceneWeather(...given)).toThrow(message)
  })
})
