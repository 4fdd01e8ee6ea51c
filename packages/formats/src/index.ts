export { fromMetar } from './metar/from-metar'
export { fromOpenScenario, type OpenScenarioOptions } from './open-scenario/from-open-scenario'
