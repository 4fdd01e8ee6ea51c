import { getWorldComponents, hasComponent } from 'bitecs'
import { MizzleError } from '../base/error'
import type { ParticleBatch } from '../pool/batch'
import type { ParticleState } from './state'

// bitECS does not export the keys of its operators, but they are in the global symbol registry.
const OPERATOR = /* @__PURE__ */ Symbol.for('bitecs-opType')
const OPERANDS = /* @__PURE__ */ Symbol.for('bitecs-opTerms')
const IS_PAIR = /* @__PURE__ */ Symbol.for('bitecs-isPairComponent')
const DEEPEST_NESTING = 8

type Term = { [OPERATOR]?: string; [OPERANDS]?: readonly object[]; [IS_PAIR]?: boolean }
type Test = (batch: ParticleBatch) => boolean

/** Whether two lists of terms say the same. `Not(Heat)` is a new object each time it is written. */
export function sameTerms(known: readonly Term[], given: readonly Term[] | undefined): boolean {
  if (known.length !== given?.length) return false
  for (let i = 0; i < known.length; i++) {
    if (known[i] === given[i]) continue
    const operands = known[i][OPERANDS]
    const isSameOperator = operands && known[i][OPERATOR] === given[i]?.[OPERATOR]
    if (!isSameOperator || !sameTerms(operands, given[i][OPERANDS])) return false
  }
  return true
}

function countPassed(tests: readonly Test[], batch: ParticleBatch): number {
  let count = 0
  for (let i = 0; i < tests.length; i++) if (tests[i](batch)) count++
  return count
}

/** The terms of a query, checked and made into a test of a batch. */
export class BatchFilter {
  readonly accepts: Test
  /** Whether it depends on the components of emitters, which the game may change at any time. */
  readsEmitters = false

  constructor(
    private readonly state: ParticleState,
    terms: readonly Term[],
  ) {
    const tests = terms.map((term, i) => this.testOf(term, `components[${i}]`, 0))
    this.accepts = (batch) => countPassed(tests, batch) === tests.length
  }

  private testOf(term: Term, field: string, depth: number): Test {
    if (typeof term !== 'object' || term === null)
      throw new MizzleError(field, term, 'a component, or Not, Or or And of components')
    const operands = term[OPERANDS]
    if (!operands) return this.componentTest(term, field)
    if (depth >= DEEPEST_NESTING)
      throw new MizzleError(field, term, `nested at most ${DEEPEST_NESTING} deep`)
    const tests = operands.map((operand) => this.testOf(operand, field, depth + 1))
    if (term[OPERATOR] === 'Not') return (batch) => countPassed(tests, batch) === 0
    if (term[OPERATOR] === 'Or') return (batch) => countPassed(tests, batch) > 0
    if (term[OPERATOR] === 'And') return (batch) => countPassed(tests, batch) === tests.length
    throw new MizzleError(field, term[OPERATOR], 'one of the operators Not, Or and And')
  }

  private componentTest(component: Term, field: string): Test {
    const { world, components, custom } = this.state
    const { Rotation, Scale, Tint, TimeScale, ...ofParticles } = components
    const isTag = Object.keys(component).length === 0
    const isCarried = [...Object.values(ofParticles), ...custom.values()].includes(component)
    // A match must promise the columns, so an emitter's own copy of such a component does not count.
    if (isCarried && !isTag) return (batch) => batch.has(component)
    // bitECS's Hierarchy and its query modifiers have no keys but symbols.
    const isPlainTag = isTag && Object.getOwnPropertySymbols(component).length === 0
    const isKnown =
      isPlainTag ||
      component[IS_PAIR] ||
      [Rotation, Scale, Tint, TimeScale, ...getWorldComponents(world)].includes(component)
    if (!isKnown) {
      const allowed =
        'built in to this world, given to registerParticleComponent, or a component of emitters ' +
        "that is a tag or was given to bitECS's registerComponent"
      throw new MizzleError(field, component, allowed)
    }
    this.readsEmitters = true
    return (batch) => batch.has(component) || hasComponent(world, batch.emitter, component)
  }
}
