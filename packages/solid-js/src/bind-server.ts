import { createRenderEffect, getOwner, onCleanup, runWithOwner } from 'solid-js'
import { bindEntry, type Reader, snapshot } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { isSolid2 } from './context'
import { createScope } from './create-scope'
import { currentRender, isNotReady, isPassingFallback, runInRender, watchRenderEnd } from './internals'
import { follow } from './reactivity'

/** Each head's render, for calls that come after an `await`. */
const renders = new WeakMap<AnyHead, unknown>()

/** An input that throws where `reader` stopped, so that the core's error names the place. */
function failure({ path }: Reader, cause: unknown): unknown {
  return path.reduceRight<unknown>((inner, key) => Object.assign(typeof key === 'number' ? [] : {}, { [key]: inner }), () => { throw cause })
}

/** An entry that outlives the render, unless Solid discards the attempt that made it. */
export function bindOnServer(head: AnyHead, input: unknown, options: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const entry = bindEntry(head, undefined, options)
  let owner = getOwner()
  if (owner && isPassingFallback()) return entry
  if (owner) renders.set(head, currentRender())
  const render = renders.get(head)
  let controller: AbortController | undefined

  function read(source: unknown, reader: Reader): { value?: unknown, cause?: unknown } {
    return runInRender(render, () => runWithOwner(owner, () => {
      try {
        return { value: snapshot(source, reader) }
      }
      catch (cause) {
        return { cause }
      }
    })!)
  }

  /** Reads the input now, so that the render waits for what it needs, and again when the head is rendered. */
  function patch(next: unknown, canWait = false): void {
    controller?.abort()
    controller = head.plugins.has('promises') ? new AbortController() : undefined
    const first: Reader = { path: [], signal: controller?.signal }
    const early = read(next, first)
    // Async getters have started their work, and must not start it again.
    entry.patch(first.metAsync && 'value' in early
      ? early.value
      : (signal?: AbortSignal) => {
          const reader: Reader = { path: [], signal }
          const late = read(next, reader)
          if ('value' in late || isNotReady(late.cause)) return late.value
          // Solid 2 has no owner left after the render, so a getter that reads a context only works early.
          return !owner && isSolid2() && 'value' in early ? early.value : failure(reader, late.cause)
        })
    if (canWait && isNotReady(early.cause)) throw early.cause
  }

  function dispose(): void {
    controller?.abort()
    entry.dispose()
  }

  if (owner) {
    const hasEnded = watchRenderEnd()
    createScope(() => {
      owner = getOwner()
      onCleanup(() => {
        if (!hasEnded()) dispose()
        // Solid 2 hands a disposed owner to the next render.
        if (isSolid2()) owner = null
      })
      follow(() => patch(input, true), () => {}, createRenderEffect)
    })
  }
  else patch(input)
  entry.show()
  return { patch: next => patch(input = next), dispose }
}
