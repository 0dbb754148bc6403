import { DOCUMENT, type EnvironmentProviders, inject, Injector, makeEnvironmentProviders, untracked } from '@angular/core'
import { type ActivatedRouteSnapshot, PRIMARY_OUTLET, type Route, type RouterStateSnapshot, TitleStrategy } from '@angular/router'
import type { ActiveHeadEntry } from 'unhead/types'
import { applications } from './application'
import { injectHead } from './context'

/** A route that is active, and the entries for its title and its tags. */
interface ActiveRoute {
  config: Route | null
  entries: ActiveHeadEntry<unknown>[]
}

const PRIMARY_OUTLETS = 'router-outlet:not([name]),router-outlet[name=primary]'

/** The routes of the primary outlets, from the root down. */
function pathOf(route: ActivatedRouteSnapshot | undefined): ActivatedRouteSnapshot[] {
  return route ? [route, ...pathOf(route.children.find(child => child.outlet === PRIMARY_OUTLET))] : []
}

/** What a route itself says. Its snapshot may also hold its parent's title and data, which have entries already. */
function inputsOf({ routeConfig: config, title, data }: ActivatedRouteSnapshot): unknown[] {
  const hasHead = 'head' in { ...config?.data, ...config?.resolve }
  return [...config?.title === undefined ? [] : [{ title }], ...hasHead ? [data.head] : []]
}

/** The outlet that lies inside `depth` routed components. The router puts each of those right after its outlet. */
function findOutlet(document: Document, depth: number): Element | null | undefined {
  const parent = depth ? findOutlet(document, depth - 1)?.nextElementSibling : document.documentElement
  return parent?.querySelector(PRIMARY_OUTLETS) ?? (depth ? parent : undefined)
}

function createStrategy(): TitleStrategy {
  const head = injectHead()
  const injector = inject(Injector)
  const document = inject(DOCUMENT)
  const active: ActiveRoute[] = []

  function update(path: ActivatedRouteSnapshot[]): void {
    const left = active.findIndex(({ config }, index) => config !== path[index]?.routeConfig)
    for (const entry of active.splice(left < 0 ? active.length : left).flatMap(route => route.entries)) entry.dispose()
    path.forEach((route, index) => {
      // The root's component is the application's, which no outlet holds.
      const depth = path.slice(1, index).filter(parent => parent.component).length
      const { entries } = active[index] ??= { config: route.routeConfig, entries: [] }
      inputsOf(route).forEach((input, slot) => {
        // A route that stays keeps its component, and so has to keep its place below it.
        if (entries[slot]) entries[slot].patch(input)
        else entries[slot] = applications.get(head)!.push(head, injector, input, undefined, () => findOutlet(document, depth))
      })
    })
  }

  return new class extends TitleStrategy {
    override updateTitle({ root }: RouterStateSnapshot): void {
      untracked(() => update(pathOf(root)))
    }
  }()
}

/**
 * Gives the head each active route's `title`, and the `head` of its `data` or `resolve`, parent before child. It takes
 * the place of the router's `TitleStrategy`.
 * @example
 * providers: [provideRouter(routes), provideClientHead(), provideRouteHead()]
 */
export function provideRouteHead(): EnvironmentProviders {
  return makeEnvironmentProviders([{ provide: TitleStrategy, useFactory: createStrategy }])
}
