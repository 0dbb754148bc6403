// What we need to know about a component and Vue has no public way to ask. No other file reads Vue's private fields.
import { startedInDevelopment, warnOfInternals } from 'unhead/adapter'
import { type App, Comment, type ComponentInternalInstance, type EffectScope, getCurrentInstance, isVNode, type SuspenseBoundary } from 'vue'
import type { Caller } from './caller'

/** A component instance, with the fields that Vue leaves out of its declarations. */
export interface Instance extends ComponentInternalInstance {
  parent: Instance | null
  scope: EffectScope
  suspense: SuspenseBoundary | null
  suspenseId: number
  /** The state of `useId`. It is the parent's, unless the component may render late. Vue 3.4 has none. */
  ids?: unknown
}

/** The component and its ancestors, innermost first. */
export function selfAndAncestors(instance: Instance | null): Instance[] {
  return instance ? [instance, ...selfAndAncestors(instance.parent)] : []
}

/** Whether the scope ends with the component. A store's scope does not, though a component was the first to use it. */
function owns(instance: Instance, scope?: EffectScope & { parent?: EffectScope }): boolean {
  return scope === instance.scope || (!!scope?.parent && owns(instance, scope.parent))
}

/** The effect scope that a composable is called in, and the component that it ends with, if there is one. */
export function findOwner(caller: Caller): [effects: EffectScope | undefined, owner: Instance | null] {
  const current = caller.instance as Instance | null
  if (startedInDevelopment && process.env.NODE_ENV !== 'production' && current && !['scope', 'suspense', 'suspenseId'].every(field => field in current))
    warnOfInternals('Vue')
  const effects = caller.effects ?? current?.scope
  return [effects, current && owns(current, effects) ? current : null]
}

/**
 * The name of the component that is being set up. The compiler gives `<script setup>` that of its file, and the build
 * plugin gives a `<Head>` its file and line.
 */
export function componentName(): string | undefined {
  const { attrs, type } = getCurrentInstance() ?? {}
  return typeof attrs?.unheadSource === 'string' ? attrs.unheadSource : type?.name ?? type?.__name
}

/** For a component that does not hydrate: whether its `Suspense` does, so that it is mounted afresh after a mismatch. */
export function missedHydration(instance: Instance): boolean {
  return !!instance.suspense?.isHydrating
}

/** Whether the component is inside a `Suspense`. */
export function hasSuspense(instance: Instance): boolean {
  return !!instance.suspense
}

/** Whether the component has not begun to unmount. */
export function isAlive(instance: Instance | null): boolean {
  // Early Vue stops the render effect, runs the clean-ups, and only then marks the scope. 3.4 has `active`, 3.5 a flag.
  const { active, flags = 1 }: { active?: boolean, flags?: number, run?: unknown } = instance?.effect ?? {}
  return !!instance?.scope.active && (active ?? !!(flags & 1))
}

/** Whether the component may render later than its parent: it is async, or has an async set-up. Where Vue does not tell, any may. */
export function mayRenderLate(instance: Instance): boolean {
  return !instance.ids || instance.ids !== instance.parent?.ids
}

/** Whether the component is in a branch that its `Suspense` is still waiting for. */
export function isSuspended({ suspense, suspenseId }: Instance): boolean {
  return !!suspense?.pendingBranch && suspense.pendingId === suspenseId
}

/** Whether the component comes from `defineAsyncComponent`. */
export function isLoader(instance: ComponentInternalInstance): boolean {
  return '__asyncLoader' in instance.type
}

/** Whether a part of the tree has yet to hydrate. */
export function awaitsHydration(node: unknown): boolean {
  if (!isVNode(node)) return Array.isArray(node) && node.some(awaitsHydration)
  const { suspense, component, children } = node
  if (suspense) return suspense.isHydrating || awaitsHydration(suspense.activeBranch)
  if (!component) return awaitsHydration(children)
  // Until a loader hydrates, it has no tree, or a stand-in for the server's HTML.
  const tree = component.isMounted && component.subTree
  return !tree || (isLoader(component) && !tree.component && tree.type !== Comment) || awaitsHydration(tree)
}

/** The element that an app is mounted in, once `mount` has returned. */
export function containerOf(app: App | null): (Node & { _vnode?: unknown }) | null | undefined {
  return app?._container
}

/** Whether a part of an app that began by hydrating has yet to. */
export function isAppHydrating(app: App): boolean {
  const container = containerOf(app)
  return !container || awaitsHydration(container._vnode)
}

/** The document, shadow root or detached element that the component's app is mounted in. */
export function rootNodeOf(instance: Instance): Node | undefined {
  return containerOf(instance.appContext.app)?.getRootNode()
}
