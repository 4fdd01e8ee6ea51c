import { createWorld } from 'bitecs'
import { addEmitter, initParticles, registerParticleComponent, stepParticles } from 'mizzle'
import { ParticleView } from 'mizzle/three'
import { expect, test } from 'vitest'

function updateWith(body) {
  const world = createWorld()
  initParticles(world)
  const Heat = { kelvin: [] }
  registerParticleComponent(world, 'Heat', Heat)
  addEmitter(world, { rate: 100, components: { Heat: {} }, look: { hook: 'glow' } })
  stepParticles(world, 0.1)
  const glow = { components: { Heat }, vertex: `void hook(inout Particle p) {\n${body}\n}` }
  new ParticleView(world, { hooks: { glow } }).update()
}

test('a field that a hook misspells is named, with the right one', () => {
  expect(() => updateWith('p.size = Heat.kelvn;')).toThrow(/Heat.kelvn .*Did you mean "kelvin"\?/)
})

test('comments, and longer names that end alike, are not taken for fields', () => {
  const body = 'vec2 myHeat; /* Heat.a */ p.size = Heat.kelvin + myHeat.x; // Heat.b'
  expect(() => updateWith(body)).not.toThrow()
})
