import { DestroyRef, ElementRef, type Injector } from '@angular/core'
import type { AnyHead } from 'unhead/types'
import { type Application, applications } from './application'
import { isDestroyed } from './destroyed'
import type { Place } from './group'

/** Who called a composable, and at what point of the application's life. A lazy head needs it long after the call. */
export interface Caller {
  injector?: Injector
  lifetime?: DestroyRef
  host?: Element
  member?: ReturnType<Application['join']>
}

/** Gives a new entry of `owner` its place. An await may outlast the owner, and then there is no caller to remove it. */
export function findCaller(head: AnyHead, owner: Injector | undefined, findNode?: Place['findNode']): Caller | undefined {
  const application = applications.get(head)
  // Outside any component, a client's entry belongs to the application. A server's goes with its head.
  const fallback = head.ssr ? undefined : application
  const lifetime = owner?.get(DestroyRef) ?? fallback?.lifetime
  if (isDestroyed(lifetime)) return
  const host = owner?.get<ElementRef<Element> | null>(ElementRef, null)?.nativeElement
  return { injector: owner ?? fallback?.injector, lifetime, host, member: owner && application?.join(host, findNode) }
}
