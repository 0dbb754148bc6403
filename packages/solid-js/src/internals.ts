// Solid has no documented way to tell where a component stands, whether it hydrates, or which server render it belongs
// to. This file alone reads its internals. Solid 2's production build renames every field of an owner but `id` and
// `_parent`, so there they are found by what they hold. If that ever fails, entries keep the order of their creation.
import { createRoot, createUniqueId, getOwner, runWithOwner, sharedConfig } from 'solid-js'
import { warnOfInternals } from 'unhead/adapter'
import { isSolid2 } from './context'

type Owner = NonNullable<ReturnType<typeof getOwner>>

/** A node of Solid 2's owner tree. In a browser's production build only `id` and `_parent` keep their names. */
interface Owner2 {
  id?: string
  _parent: Owner2 | null
  _nextSibling?: Owner2 | null
  _transparent?: boolean
  _disposed?: boolean
}

/** The fields of `sharedConfig` that Solid 1's types leave out, or that only Solid 2 has. */
interface Config {
  context?: { id: string, async?: boolean, noHydrate?: boolean }
  count?: number
  done?: boolean
  registry?: unknown
  hydrating?: boolean
  isHydrationInProgress?: () => boolean
}

const config: Config = sharedConfig

/** Warns if the running owner, in a browser, lacks what this file reads. */
export function checkInternals(): void {
  const owner = getOwner()
  if (owner && !(isSolid2() ? '_parent' in owner : 'owned' in owner && 'getContextId' in sharedConfig)) warnOfInternals('Solid')
}

/** Whether the owner is an effect of Solid 1. */
export function isEffect(owner: Owner): boolean {
  return 'user' in owner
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

/** A stand-in for an owner and its ancestors that keeps writes to itself. */
function shadow(owner: Owner2 | null): Owner | null {
  return owner && Object.create(owner, { _parent: { get: () => shadow(owner._parent) } })
}

/**
 * The hydration id that the next component would get, on the server and while hydrating. It is not used up, or a call
 * that only one side makes would shift the ids of the whole page.
 */
export function peekId(isServer: boolean): string | undefined {
  const owner = getOwner()
  if (!owner) return
  if (!isSolid2()) return config.context && sharedConfig.getContextId()
  if ((isServer || config.hydrating) && (owner as unknown as Owner2).id !== undefined)
    return runWithOwner(shadow(owner as unknown as Owner2), createUniqueId)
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

/** Whether the document holds the hydration keys of Solid's server. */
export function isServerRendered(document: Document | undefined): boolean {
  return !!document?.querySelector('[data-hk],[_hk]')
}

/** Whether `hydrate` has been called on this page. */
export function hasHydrationBegun(): boolean {
  return !!(config.registry ?? config.done)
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

type Fields = Record<PropertyKey, unknown>

const indexes = /* @__PURE__ */ new WeakMap<object, number>()
let nextRootIndex = 1e6
let olderSiblingKey: string | undefined

const parentOf = (node: object): Fields | null => ((node as Fields).owner ?? (node as Fields)._parent) as Fields | null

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

/** The place of the running owner: from the root down, the index of each ancestor among its siblings. */
export function findPath(): number[] {
  const path: number[] = []
  for (let node = getOwner() as Fields | null; node; node = parentOf(node)) {
    if (!indexes.has(node)) indexes.set(node, indexOf(node))
    path.unshift(indexes.get(node)!)
  }
  return path
}

/** The values of the contexts that an object holds, if it is such a holder. */
function provided(holder: unknown): (Fields | undefined)[] {
  return Object.getOwnPropertySymbols(holder ?? {}).map(key => (holder as Record<symbol, Fields>)[key])
}

/** Whether the running component is content that a boundary of an earlier update has been waiting for. */
export function isAwaited(): boolean {
  if (!isSolid2()) {
    // An owner has no `updatedAt` until its first run is over.
    for (let node: (Owner & { updatedAt?: number }) | null = getOwner(); node; node = node.owner)
      if (node.updatedAt && provided(node.context).some(value => value?.inFallback && value.resolved === false)) return true
    return false
  }
  let boundary = Object.values(getOwner()!).flatMap(provided).find(value => value?._parent !== undefined)
  for (; boundary; boundary = parentOf(boundary) ?? undefined) {
    const [hasShownContent, , showsFallback] = Object.values(boundary).filter(value => typeof value === 'boolean')
    if (!hasShownContent && showsFallback) return true
  }
  return false
}
