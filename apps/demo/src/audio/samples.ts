import { createRandom, type Random } from '../world/random'

/** Samples a second. Deep sounds take the low rate, so that the first key press does not stall. */
const FULL_RATE = 44_100
const LOW_RATE = 11_025

type Fill = (samples: Float32Array, sampleRate: number, random: Random) => void

/** Two channels that differ, so that the sound is all round rather than in the middle. */
function generate(
  context: BaseAudioContext,
  seconds: number,
  sampleRate: number,
  fill: Fill,
): AudioBuffer {
  const buffer = context.createBuffer(2, Math.round(seconds * sampleRate), sampleRate)
  for (const channel of [0, 1]) {
    fill(buffer.getChannelData(channel), sampleRate, createRandom(seconds * 1000 + channel))
  }
  return buffer
}

/** White noise, to be looped and filtered. */
export function noise(context: BaseAudioContext): AudioBuffer {
  return generate(context, 3.1, FULL_RATE, (samples, _, random) => {
    for (let i = 0; i < samples.length; i++) samples[i] = random() * 2 - 1
  })
}

/** A loop of `rate` drops a second, each a ring of about `pitch` Hz that dies in a few cycles. */
export function patter(context: BaseAudioContext, rate: number, pitch: number): AudioBuffer {
  const seconds = 4.3
  const cycles = 9
  const sampleRate = pitch < 1000 ? LOW_RATE : FULL_RATE
  return generate(context, seconds, sampleRate, (samples, _, random) => {
    for (let drop = 0; drop < rate * seconds; drop++) {
      const start = Math.floor(random() * samples.length)
      const period = sampleRate / (pitch * 2 ** (2 * random() - 1))
      const strength = 0.1 + 0.7 * random() ** 3
      for (let i = 0; i < cycles * period; i++) {
        const ring = Math.sin((2 * Math.PI * i) / period) * Math.exp((-0.6 * i) / period)
        samples[(start + i) % samples.length] += strength * ring
      }
    }
  })
}

/** Noise that starts with a crack, then darkens and dies away over `seconds`, rolling as it goes. */
export function rumble(context: BaseAudioContext, seconds: number): AudioBuffer {
  return generate(context, seconds, LOW_RATE, (samples, sampleRate, random) => {
    const phase = random() * 2 * Math.PI
    let low = 0
    let lower = 0
    for (let i = 0; i < samples.length; i++) {
      const time = i / sampleRate
      const share = i / samples.length
      const cutoff = 70 + 1400 * Math.exp(-16 * share)
      const smoothing = (2 * Math.PI * cutoff) / sampleRate
      low += (random() * 2 - 1 - low) * smoothing
      lower += (low - lower) * smoothing
      const roll = 0.7 + 0.3 * Math.sin(7 * time + phase) * Math.sin(2.3 * time)
      const envelope = Math.min(1, time / 0.01) * (1 - share) ** 2 * roll
      samples[i] = Math.tanh((1.6 * lower * envelope) / Math.sqrt(smoothing))
    }
  })
}
