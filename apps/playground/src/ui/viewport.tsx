import { type Signal, useComputed } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { usePlayground } from './context'
import { IconButton, type IconName } from './icon'
import { LONG_STEP } from './shortcuts'

function Toggle({
  icon,
  label,
  on,
}: {
  icon: IconName
  label: string
  on: Signal<boolean>
}): VNode {
  const flip = (): void => {
    on.value = !on.value
  }
  return <IconButton icon={icon} label={label} isPressed={on.value} onClick={flip} />
}

function Transport(): VNode {
  const { stage } = usePlayground()
  const isPaused = stage.isPaused.value
  return (
    <div class="transport">
      <IconButton icon="restart" label="Restart" hint="R" onClick={() => stage.restart()} />
      <IconButton
        icon={isPaused ? 'play' : 'pause'}
        label={isPaused ? 'Play' : 'Pause'}
        hint="Space"
        onClick={() => {
          stage.isPaused.value = !isPaused
        }}
      />
      <IconButton
        icon="step"
        label="Step"
        hint="full stop; with Shift, half a second"
        onClick={({ shiftKey }) => stage.step(shiftKey ? LONG_STEP : 1)}
      />
      <hr />
      <IconButton icon="frame" label="Frame the effect" hint="F" onClick={() => stage.frame()} />
      <Toggle icon="floor" label="Floor" on={stage.hasFloor} />
      <Toggle icon="move" label="Move the emitter" on={stage.isMoving} />
      <Toggle icon="day" label="Daylight" on={stage.isDay} />
    </div>
  )
}

function Alerts({ onShowProblem }: { onShowProblem(): void }): VNode {
  const { bench, notices } = usePlayground()
  return (
    <div class="alerts">
      {notices.shown.value.map((notice) => (
        <div key={notice.text} class="notice" role="alert">
          <p>{notice.text}</p>
          {Object.entries(notice.actions).map(([label, act]) => (
            <button
              key={label}
              type="button"
              class="tool"
              onClick={() => {
                act()
                notices.dismiss(notice)
              }}
            >
              {label}
            </button>
          ))}
          <IconButton icon="close" label="Dismiss" onClick={() => notices.dismiss(notice)} />
        </div>
      ))}
      {bench.problem.value && (
        <div class="notice">
          <p>A setting needs fixing. Until then, this is the last version that ran.</p>
          <button type="button" class="tool" onClick={onShowProblem}>
            Show me
          </button>
        </div>
      )}
    </div>
  )
}

/** The picture, and what lies over it. */
export function Viewport({ onShowProblem }: { onShowProblem(): void }): VNode {
  const { stage } = usePlayground()
  const holder = useRef<HTMLDivElement>(null)
  // As signals, these change their text in each frame without rendering anything else.
  const count = useComputed(() => stage.count.value.toLocaleString('en-GB'))
  const time = useComputed(() => stage.time.value.toFixed(2))
  useLayoutEffect(() => {
    stage.canvas.tabIndex = 0
    stage.canvas.ariaLabel = 'The effect. Arrow keys orbit, and plus and minus zoom.'
    holder.current?.append(stage.canvas)
  }, [])

  return (
    <main class={stage.isDay.value ? 'viewport day' : 'viewport'}>
      <div ref={holder} class="picture" />
      <p class="figures">
        <span>
          <b id="count">{count}</b> particles
        </span>
        <span>
          <b id="time">{time}</b> s
        </span>
      </p>
      <p class="advice">Drag to orbit · scroll to zoom · drop in an image or an effect file</p>
      <Alerts onShowProblem={onShowProblem} />
      <Transport />
    </main>
  )
}
