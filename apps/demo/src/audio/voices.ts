import type { Mix } from './mix'
import { noise, patter, rumble } from './samples'

/** Seconds in which a level follows the mix. */
const LAG = 0.06
/** Hz above which sound is cut, in the open and through the car's body. */
const OPEN_CUTOFF = 14_000
const CABIN_CUTOFF = 2400

/** Every sound of the demo, running. */
export interface Voices {
  play(mix: Readonly<Mix>): void
  /** One-off sounds, at a loudness of 0–1. */
  thunder(loudness: number): void
  knock(loudness: number): void
}

/** Builds the sounds from noise and oscillators. They are silent until a mix is played. */
export function createVoices(context: BaseAudioContext, output: AudioNode): Voices {
  const hiss = noise(context)
  const thunder = rumble(context, 6)
  const knock = rumble(context, 0.3)
  const filter = (type: BiquadFilterType, frequency: number, Q = 0.7): BiquadFilterNode =>
    new BiquadFilterNode(context, { type, frequency, Q })
  const outdoors = filter('lowpass', OPEN_CUTOFF)
  outdoors.connect(output)

  function voice(source: AudioScheduledSourceNode, tone: AudioNode, to: AudioNode): AudioParam {
    const level = new GainNode(context, { gain: 0 })
    source.connect(tone).connect(level).connect(to)
    source.start()
    return level.gain
  }
  function once(buffer: AudioBuffer, gain: number, to: AudioNode): void {
    const source = new AudioBufferSourceNode(context, { buffer, playbackRate: 0.7 + 0.4 * gain })
    source.connect(new GainNode(context, { gain })).connect(to)
    source.start()
  }
  // Each loop of the one noise runs at its own rate, so that no two are in step.
  const loop = (buffer: AudioBuffer, playbackRate = 1): AudioBufferSourceNode =>
    new AudioBufferSourceNode(context, { buffer, loop: true, playbackRate })

  // A four-cylinder engine: strong even harmonics over a weak beat at half the firing rate.
  const harmonics = [0, 0.35, 1, 0.25, 0.55, 0.14, 0.3, 0.08, 0.16, 0.04, 0.09]
  const periodicWave = new PeriodicWave(context, { imag: harmonics, real: harmonics.map(() => 0) })
  const cylinders = new OscillatorNode(context, { type: 'custom', periodicWave, frequency: 14 })
  const exhaust = filter('lowpass', 300)
  const gusts = filter('bandpass', 300, 1.6)

  /** Each sound's place in the mix, its gain at full level, and its volume control. */
  const levels: (readonly [keyof Mix, number, AudioParam])[] = [
    ['rain', 0.3, voice(loop(hiss), filter('bandpass', 3200, 0.35), outdoors)],
    ['rain', 0.26, voice(loop(patter(context, 160, 2800)), filter('highpass', 900), outdoors)],
    ['roof', 0.85, voice(loop(patter(context, 110, 420)), filter('lowpass', 2400), output)],
    ['wind', 1.1, voice(loop(hiss, 0.83), gusts, outdoors)],
    ['tyres', 1.3, voice(loop(hiss, 0.71), filter('lowpass', 170), output)],
    ['spray', 0.4, voice(loop(hiss, 0.93), filter('bandpass', 2200, 0.6), outdoors)],
    ['squeal', 4, voice(loop(hiss, 0.77), filter('bandpass', 980, 22), outdoors)],
    ['wipers', 0.3, voice(loop(hiss, 0.61), filter('bandpass', 520, 2.5), output)],
    ['engine', 0.22, voice(cylinders, exhaust, output)],
  ]
  const follow = (param: AudioParam, value: number): AudioParam =>
    param.setTargetAtTime(value, context.currentTime, LAG)

  return {
    play(mix) {
      for (const [name, gain, param] of levels) follow(param, gain * mix[name])
      follow(cylinders.frequency, mix.enginePitch / 2)
      follow(exhaust.frequency, 160 + 900 * mix.engine)
      follow(gusts.frequency, 220 + 620 * mix.wind)
      follow(outdoors.frequency, OPEN_CUTOFF + (CABIN_CUTOFF - OPEN_CUTOFF) * mix.muffle)
    },
    thunder: (loudness) => once(thunder, loudness, outdoors),
    knock: (loudness) => once(knock, loudness, output),
  }
}
