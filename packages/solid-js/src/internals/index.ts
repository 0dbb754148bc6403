// Solid has no documented way to tell where a component stands, whether it hydrates, or which server render it belongs
// to. This folder alone reads its internals. Solid 2's production build renames every field of an owner but `id` and
// `_parent`, so there they are found by what they hold. If that ever fails, entries keep the order of their creation.
import { createRoot, getOwner, type Owner, sharedConfig } from 'solid-js'
import { warnOfInternals } from 'unhead/adapter'
import { isSolid2 } from '../context'
import { type Config, config, type Fields, type Owner2, parentOf } from './call'

/** Warns if the running owner, in a browser, lacks what we read. */
export function checkInternals(): void {
  const owner = getOwner()
  if (owner && !(isSolid2() ? '_parent' in owner : 'owned' in owner && 'getContextId' in sharedConfig)) warnOfInternals('Solid')
}

/** The server render that is running. */
export function currentRender(): unknown {
  return config.context
}

/** Runs `run` as a part of that render. Solid 1 looks a resource up in a global, which may by now be another request's. */
export function runInRender<Result>(render: unknown, run: () => Result): Result {
  const outer = config.context
  config.context = render as Config['context']
  const result = run()
  config.context = outer
  return result
}

/** The running owner and its ancestors within one server render of Solid 2. */
function ancestors(): Owner2[] {
  const owners: Owner2[] = []
  for (let owner = getOwner() as Owner2 | null; owner?.id !== undefined; owner = owner._parent) owners.push(owner)
  return owners
}

/** A component's owner in a browser's development build, of Solid 1 and of Solid 2. */
interface DevOwner {
  component?: { name: string }
  owner?: DevOwner | null
  _component?: { name: string }
  _parent?: DevOwner | null
}

/** The name of the running component, where Solid keeps it. */
export function componentName(owner = getOwner() as DevOwner | null | undefined): string | undefined {
  return owner ? (owner.component ?? owner._component)?.name ?? componentName(owner.owner ?? owner._parent ?? null) : undefined
}

/** Whether a lazy component or a streamed boundary has yet to hydrate. */
export function isHydrationPending(): boolean {
  return config.isHydrationInProgress?.() ?? (!config.done && !!(config.count || document.querySelector('template[id^=pl-]')))
}

/** Whether this is how Solid 2 says that an async value has not arrived. Its class cannot be imported from Solid 1. */
export function isNotReady(thrown: unknown): boolean {
  return isSolid2() && thrown instanceof Error && 'source' in thrown && !thrown.message
}

/** Whether the server is rendering a fallback that it will replace. Solid never disposes those. */
export function isPassingFallback(): boolean {
  if (!config.context?.async) return false
  if (!isSolid2()) return !!config.context.noHydrate && config.context.id.endsWith('F')
  // A boundary's content is the owner just before its fallback, and its id extends the fallback's.
  return ancestors().some(owner => !owner._transparent && owner._nextSibling?.id?.slice(0, -2) === owner.id)
}

/** A function that tells a clean-up on the server whether the whole render has ended, and not just one attempt. */
export function watchRenderEnd(): () => boolean {
  if (isSolid2()) {
    const root = ancestors().at(-1)
    return () => !!root?._disposed
  }
  let hasEnded = false
  let root = getOwner()!
  while (root.owner) root = root.owner
  // Solid 1 cleans children in order and before their parent, so only a first child hears of the end in time.
  const listener: Partial<Owner> = { cleanups: [() => hasEnded = true] }
  ;((root.owned ??= []) as Partial<Owner>[]).unshift(listener)
  return () => hasEnded
}

const indexes = /* @__PURE__ */ new WeakMap<object, number>()
let nextRootIndex = 1e6
let olderSiblingKey: string | undefined

function findOlderSiblingKey(): string | undefined {
  return createRoot((dispose) => {
    const [older, younger] = [createRoot(getOwner), createRoot(getOwner)]
    const key = Object.entries(younger!).find(([, value]) => value === older)?.[0]
    dispose()
    return key
  })
}

function indexOf(node: Fields): number {
  const parent = parentOf(node)
  if (!parent || !isSolid2()) {
    // Roots, such as the rows of a list, are not among the children of any owner.
    const index = (parent?.owned as unknown[] | null)?.lastIndexOf(node) ?? -1
    return index < 0 ? nextRootIndex++ : index
  }
  const key = olderSiblingKey ??= findOlderSiblingKey() ?? ''
  let count = 0
  let sibling: Fields | undefined = node
  for (; sibling && !indexes.has(sibling); sibling = sibling[key] as Fields | undefined) count++
  return count + (indexes.get(sibling!) ?? 0)
}

/** The place of an owner: from the root down, the index of each ancestor among its siblings. */
export function findPath(owner: Owner): number[] {
  const path: number[] = []
  for (let node = owner as unknown as Fields | null; node; node = parentOf(node)) {
    if (!indexes.has(node)) indexes.set(node, indexOf(node))
    path.unshift(indexes.get(node)!)
  }
  return path
}
