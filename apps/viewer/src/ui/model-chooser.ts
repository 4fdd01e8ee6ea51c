import { type DroppedFile, fromDrop, fromPicker } from '../files/dropped-files'
import { modelsAmong, openModels } from '../files/open-models'
import { createHamlet } from '../hamlet/hamlet'
import { AS_MODELLED } from '../settings'
import type { Stage } from '../stage'
import { byId, say, sayProblem } from './dom'

const HAMLET = 'hamlet'
const ALL = 'all'

/** Takes dropped and picked files, and lists their models to choose from. */
export function connectModelChooser(stage: Stage, onShown: () => void): void {
  const list = byId<HTMLSelectElement>('models')
  let files: readonly DroppedFile[] = []
  let chosen = HAMLET
  let queue = Promise.resolve()

  /** One thing at a time, so that the last to be asked for is the one that stays. */
  function enqueue(task: () => Promise<void>): void {
    say('Reading…', 'busy')
    queue = queue
      .then(task)
      .catch(sayProblem)
      .then(() => {
        list.value = chosen
        onShown()
      })
  }

  async function show(
    models: readonly DroppedFile[],
    among: readonly DroppedFile[],
  ): Promise<void> {
    const { model, placing, problems } = await openModels(models, among, stage.renderer)
    stage.show(model, placing)
    const count = models.length - problems.length
    const what =
      models.length > 1
        ? `${count} of ${models.length} models, side by side`
        : `“${models[0].path}”`
    const news = `Showing ${what}. One unit is taken to be ${placing.scale} m.`
    say(`${news} ${problems[0] ?? ''}`.trim(), problems.length > 0 ? 'problem' : 'news')
  }

  function open(given: DroppedFile[] | Promise<DroppedFile[]>): void {
    enqueue(async () => {
      const dropped = await given
      const models = modelsAmong(dropped)
      await show(models, dropped)
      files = dropped
      const options = models.map(({ path }, i) => new Option(path, String(i)))
      if (models.length > 1) options.unshift(new Option(`All ${models.length} models`, ALL))
      list.replaceChildren(list.options[0], ...options)
      chosen = options[0].value
    })
  }

  list.addEventListener('change', () => {
    const { value } = list
    enqueue(async () => {
      if (value === HAMLET) {
        stage.show(createHamlet(), AS_MODELLED)
        say('Showing the hamlet.')
      } else {
        const models = modelsAmong(files)
        await show(value === ALL ? models : [models[Number(value)]], files)
      }
      chosen = value
    })
  })

  for (const kind of ['files', 'folder']) {
    const picker = byId<HTMLInputElement>(kind)
    byId(`open-${kind}`).addEventListener('click', () => picker.click())
    picker.addEventListener('change', () => {
      if (picker.files?.length) open(fromPicker(picker.files))
      picker.value = ''
    })
  }

  const target = byId('drop-target')
  addEventListener('dragenter', (event) => event.preventDefault())
  addEventListener('dragover', (event) => {
    event.preventDefault()
    target.hidden = !event.dataTransfer?.types.includes('Files')
  })
  target.addEventListener('dragleave', () => {
    target.hidden = true
  })
  addEventListener('drop', (event) => {
    event.preventDefault()
    target.hidden = true
    if (event.dataTransfer) open(fromDrop(event.dataTransfer))
  })
}
