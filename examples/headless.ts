// No renderer: a simulator in Node asks how far a car takes to stop as the weather turns.
import { createWorld } from 'bitecs'
import { countParticles, initParticles, setViewer, stepParticles } from 'mizzle'
import { fromMetar } from 'mizzle/formats'
import { advanceGround, initWeather, sampleGround, setWeather, weatherSystem } from 'mizzle/weather'

const GRAVITY = 9.81 // m/s²
const SPEED = 22.4 // m/s, or 50 mph
const REPORTS = {
  dry: 'EGNM 210950Z 24005KT CAVOK 09/02 Q1012',
  rain: 'EGNM 211250Z 24018G30KT 3000 +RA BKN008 07/06 Q0994',
  snow: 'EGNM 211850Z 02010KT 0800 SN OVC004 M03/M04 Q0990',
}

const world = createWorld()
initParticles(world, { seed: 7 })
initWeather(world, {}, { budget: 20_000 })
setViewer(world, { position: [0, 1.2, 0] })

for (const [name, report] of Object.entries(REPORTS)) {
  setWeather(world, fromMetar(report))
  advanceGround(world, 3600)
  for (let step = 0; step < 60; step++) {
    weatherSystem(world, 1 / 60)
    stepParticles(world, 1 / 60)
  }
  const metres = SPEED ** 2 / (2 * GRAVITY * sampleGround(world, 0, 0).grip)
  console.log(`${name}: stops in ${metres.toFixed(0)} m, with ${countParticles(world)} particles`)
}
