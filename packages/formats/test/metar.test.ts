import { createWorld } from 'bitecs'
import { initParticles, MizzleError } from 'mizzle'
import { fromMetar } from 'mizzle/formats'
import { initWeather, readWeather, setWeather } from 'mizzle/weather'
import { describe, expect, test } from 'vitest'
import { encodings } from './encodings'

const REPORT = 'EGNM 211250Z 24018G30KT 3000 -RA BKN008 07/06 Q0994'
const DRY = { rain: 0, drizzle: 0, snow: 0, hail: 0, thunder: false }
const read = (groups) => fromMetar(`EGNM 211250Z ${groups} Q1013`)

test('a full report gives every field in real units', () => {
  expect(fromMetar(REPORT)).toEqual({
    ...DRY,
    rain: 1.5,
    wind: { speed: expect.closeTo(9.26, 2), from: 240, gust: expect.closeTo(15.43, 2) },
    visibility: 3000,
    cloud: 0.75,
    temperature: 7,
  })
})

test('missing groups leave wind and temperature out, and still clear the sky', () => {
  const unknown = { ...DRY, visibility: 'auto', cloud: 'auto' }
  expect(read('AUTO')).toStrictEqual(unknown)
  expect(read('AUTO /////KT //// // ///////// /////')).toStrictEqual(unknown)
  expect(read('200V280 R14/P1500N R32/CLRD70 WS R14')).toStrictEqual(unknown)
})

test.each([
  ['09010MPS', { speed: 10, from: 90, gust: 'auto' }],
  ['18036G72KMH', { speed: 10, from: 180, gust: 20 }],
  ['36005MPS 320V040', { speed: 5, from: 0, gust: 'auto' }],
  ['VRB02MPS', { speed: 2, gust: 'auto' }],
  ['00000KT', { speed: 0, gust: 'auto' }],
  ['270P49MPS', { speed: 49, from: 270, gust: 'auto' }],
  ['270108G126KT', { speed: expect.closeTo(55.56), from: 270, gust: expect.closeTo(64.82) }],
])('wind %s', (groups, wind) => expect(read(groups).wind).toEqual(wind))

test.each([
  ['9999', 10_000],
  ['CAVOK', 10_000],
  ['0350', 350],
  ['0000', 50],
  ['4000 1200NE', 4000],
  ['4000SE', 4000],
  ['6000NDV', 6000],
  ['7000DZ', 7000],
  ['25KM', 25_000],
  ['10SM', 16_093],
  ['P6SM', 9656],
  ['1 1/2SM', 2414],
  ['11/2SM', 2414],
  ['M1/4SM', 402],
  ['1/16SM', 101],
  ['3/4SM R06/2000FT', 1207],
  ['FZFG', 500],
  ['BR', 2000],
  ['BCFG VCFG', 'auto'],
])('visibility %s', (groups, metres) => expect(read(groups).visibility).toBe(metres))

test.each([
  ['RA', { rain: 5 }],
  ['+SHRA', { rain: 15 }],
  ['7000-RA', { rain: 1.5 }],
  ['-FZDZ', { drizzle: 0.15 }],
  ['+SN BLSN', { snow: 4 }],
  ['-RASN', { rain: 1, snow: 0.5 / 3 }],
  ['-DZ SN', { drizzle: 0.15, snow: 1.5 }],
  ['+TSRAGR', { rain: 10, hail: 5, thunder: true }],
  ['TS', { thunder: true }],
  ['PL', { hail: 1.5 }],
  ['UP 04/02', { rain: 1.5 }],
  ['UP M04/M06', { snow: 0.5 }],
  ['BLSN DRSN', {}],
  ['VCSH VCTS RERA RESHSN RETS', {}],
  ['FZRANO TSNO', {}],
])('present weather %s', (groups, falls) => {
  expect(read(groups)).toMatchObject({ ...DRY, ...falls })
})

test.each([
  ['SKC', 0],
  ['CLR', 0],
  ['NSC', 0],
  ['CAVOK', 0],
  ['FEW010 SCT020CB', 3.5 / 8],
  ['BKN012/// FEW030TCU', 6 / 8],
  ['OVC///', 1],
  ['VV002', 1],
])('cloud %s', (groups, share) => expect(read(groups).cloud).toBe(share))

test.each([
  ['M12/M15', -12],
  ['M00/M02', 0],
  ['-05/-07', -5],
  ['05/04.', 5],
  ['21/', 21],
  ['21///', 21],
])('temperature %s', (groups, celsius) => expect(read(groups).temperature).toBe(celsius))

test.each(['RMK', 'TEMPO', 'BECMG', 'FM1400', 'PROB30', 'INTER 1300/1500', 'BLU'])(
  'nothing after %s is the weather now',
  (word) =>
    expect(fromMetar(`${REPORT} ${word} 09040KT 1/4SM +TSSN OVC001`)).toEqual(fromMetar(REPORT)),
)

test.each([
  ['1½SM', 2414],
  ['1 ½SM', 2414],
  ['¼SM', 402],
  ['10 SM', 16_093],
  ['05/04 QNH 1013', 'auto'],
])('the typed %s gives a visibility of %s', (groups, metres) => {
  expect(fromMetar(`EGNM 211250Z 24010KT ${groups}`).visibility).toBe(metres)
})

test('snow that is run together with blowing snow still falls, and an estimated wind blows', () => {
  const conditions = fromMetar('CYQX 211250Z E27010MPS 1SM -SNBLSN')
  expect(conditions).toMatchObject({ snow: 0.5, wind: { speed: 10, from: 270 } })
  expect(fromMetar('CYQX 211250Z 27010KT VCBLSN').snow).toBe(0)
})

test('a dry report stops the rain of the report before it', () => {
  const world = createWorld()
  initParticles(world)
  initWeather(world, fromMetar('EGNM 211250Z 24018KT 3000 +TSRASNGR DZ BKN008 01/00'), {
    budget: 0,
  })
  setWeather(world, fromMetar('EGNM 211320Z 24005KT CAVOK'))
  const dry = { rain: 0, drizzle: 0, snow: 0, hail: 0, thunder: false, cloud: 0 }
  expect(readWeather(world)).toMatchObject({ ...dry, visibility: 10_000, temperature: 1 })
})

describe('gives the result of the clean report', () => {
  test.each([
    ['in lower case', REPORT.toLowerCase()],
    ['with a closing =', `${REPORT}=\n`],
    ['wrapped', REPORT.replace(' 3000', '\r\n      3000').replace(' 07', '\n\t07')],
    ['with its type', `SPECI COR ${REPORT}`],
    ['under a date', `2026/01/21 12:50\n${REPORT}`],
    ['quoted and typeset', `“${REPORT.replace('-', '–').replaceAll(' ', '\u00a0')}”`],
    ['without its time', REPORT.replace('211250Z ', '')],
    ['with its time as a bare number', REPORT.replace('211250Z', '1250')],
    ['after a date in words', `21 Dec 2026 ${REPORT.replace('211250Z ', '')}`],
    ['with a sign and a unit set apart', REPORT.replace('-', '- ').replace('KT', ' KT')],
    ['without its heading', REPORT.replace('EGNM 211250Z ', '')],
    ['from a station named like weather', REPORT.replace('EGNM', 'SNGR')],
    ...encodings(REPORT),
  ])('%s', (_, input) => expect(fromMetar(input)).toEqual(fromMetar(REPORT)))
})

test.each([
  ['', /must be a METAR, such as/],
  ['heavy rain on 12/05 2026', /must be a METAR, such as/],
  [undefined, /metar is missing, but must be text/],
  ['EGNM 211250Z NIL=', /at least one observation/],
  [`${REPORT}\n${REPORT}`, /one report, not 2/],
  ['TAF EGNM 211100Z 2112/2212 24018KT 9999 BKN010', /not a TAF/],
  ['EGNM 211100Z 2112/2212 24018KT 9999 BKN010', /not a TAF/],
  ['EGNM 2112/2212 24018KT 9999 BKN010', /not a TAF/],
  ['EGNM 211250Z 39010KT', /metar.wind is "39010KT"/],
  ['EGNM 211250Z 240500MPS', /metar.wind is "240500MPS"/],
  ['EGNM 211250Z 99/06', /metar.temperature is 99/],
  [`${REPORT} RMK ${'A '.repeat(3000)}`, /at most 4096/],
])('refuses bad input %#', (input, message) => {
  expect(() => fromMetar(input)).toThrow(MizzleError)
  expect(() => fromMetar(input)).toThrow(message)
})
