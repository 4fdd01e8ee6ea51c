import { resetWorld } from 'bitecs'
import * as core from 'mizzle'
import * as THREE from 'three'
import { Octree } from 'three/addons/math/Octree.js'
import { capture, createScene, hostOf, STEP } from './hosts.page'

export { draw } from './hosts.page'

/** A frame after each of `changes`, which are given the scene's parts. */
function play(name, scene, changes) {
  const host = hostOf(name, scene)
  const parts = createScene(host, scene)
  const frames = changes.map((change) => {
    change(parts)
    parts.view.update()
    return { pixels: capture(host, parts.stage) }
  })
  parts.view.destroy()
  return frames
}

export function interpolate(name, scene, shares) {
  const changes = shares.map(
    (interpolation) => (parts) => Object.assign(parts.view, { interpolation }),
  )
  return play(name, scene, changes)
}

/** Frames before and after a game writes an emitter's scale and tint while it is paused. */
export function writeInstance(name, [effect, position]) {
  let emitter = 0
  return play(name, {}, [
    ({ world }) => {
      emitter = core.addEmitter(world, effect, { position })
      core.stepParticles(world, STEP)
    },
    ({ world }) => {
      const { Scale, Tint } = core.particleComponents(world)
      Scale.value[emitter] = 2
      Tint.g[emitter] = 0
      core.stepParticles(world, 0)
    },
  ])
}

/** A frame for each pose of a rig that holds an emitter, and one a second after the rig has gone. */
export function followRig(name, scene, effect, poses) {
  let rig = null
  const moves = poses.map((pose) => ({ world, view, stage }) => {
    if (!rig) {
      rig = stage.addRig()
      core.addEmitter(world, effect, { attachTo: view.track(rig.hand), position: [10, 0, 0] })
    }
    rig.place(...pose)
    core.stepParticles(world, STEP)
  })
  const leave = ({ world }) => {
    rig.remove()
    for (let step = 0; step < 30; step++) core.stepParticles(world, STEP)
  }
  return play(name, scene, [...moves, leave])
}

const ENDINGS = {
  resetWorld,
  disposeParticles(world) {
    core.disposeParticles(world)
    core.initParticles(world)
  },
}

/** Frames of one view: of a level, after it has ended, and of the next. */
export function changeLevel(name, ending, first, [effect, position]) {
  return play(name, { emitters: [first] }, [
    () => {},
    ({ world }) => ENDINGS[ending](world),
    ({ world }) => {
      core.addEmitter(world, effect, { position })
      core.stepParticles(world, STEP)
    },
  ])
}

/** Frames before and after the origin moves to a point, and the view with it. */
export function shift(name, scene, [x, y]) {
  const move = ({ world, view }) => {
    core.shiftOrigin(world, { x, y })
    Object.assign(view.position, { x, y })
  }
  return play(name, scene, [() => {}, move])
}

/** Frames of a three.js view: in use, disposed of, and added again. */
export function disposeAndAdd(scene) {
  return play('three', scene, [
    () => {},
    ({ view }) => view.dispose(),
    ({ view, stage }) => stage.scene.add(view),
  ])
}

/** What code that walks a three.js scene finds in it after a render. */
export function walkScene(scene) {
  const { view, stage } = createScene(hostOf('three', scene), scene)
  stage.render()
  let meshes = 0
  stage.scene.traverse((object) => {
    if (object.geometry || object.material) meshes++
  })
  const triangles = new Set()
  const collect = (node) => {
    for (const triangle of node.triangles) triangles.add(triangle)
    node.subTrees.forEach(collect)
  }
  collect(new Octree().fromGraphNode(stage.scene))
  const json = JSON.stringify(stage.scene)
  const loaded = new THREE.ObjectLoader().parse(JSON.parse(json))
  const found = {
    drawCalls: view.drawCalls,
    meshes,
    triangles: triangles.size,
    size: new THREE.Box3().setFromObject(stage.scene).getSize(new THREE.Vector3()).toArray(),
    loadedMeshes: loaded.getObjectsByProperty('isMesh', true).length,
  }
  view.destroy()
  return { ...found, addedJson: json.length - JSON.stringify(stage.scene).length }
}

/** The error from drawing with a three.js that keeps its GL textures under another name. */
export function hideGlTextures(scene) {
  const host = hostOf('three', { renderer: {} })
  const { stage } = createScene(host, scene)
  host.renderer.properties = { get: () => ({}) }
  try {
    stage.render()
  } catch (error) {
    return error instanceof core.MizzleError && error.message
  }
}
