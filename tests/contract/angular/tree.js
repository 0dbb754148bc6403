import '@angular/compiler'
import { afterNextRender, Component, ErrorHandler, forwardRef, inject, InjectionToken, PendingTasks, provideZonelessChangeDetection, signal } from '@angular/core'
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser'

export { useHead, useHeadSafe, useScript, useSeoMeta, useUnhead } from '@unhead/angular'

export function cell(value) {
  const state = signal(value)
  return { get: () => state(), set: next => state.set(next) }
}

const TREE = new InjectionToken('tree')

/** Decides whether and when a node is shown. It is apart from `Content`, so that `setup` runs in a constructor. */
class Slot {
  isReady = signal(false)
  tasks = inject(PendingTasks)

  ngOnInit() {
    const { wait, lazy } = this.node
    const open = () => this.isReady.set(true)
    if (wait) this.tasks.run(() => wait.then(open))
    else if (lazy) lazy.then(open)
    else open()
  }
}

class Content {
  node = inject(Slot).node

  constructor() {
    this.node.setup?.()
    if (this.node.mounted) afterNextRender(this.node.mounted)
  }
}

export class Root {
  node = inject(TREE)
}

Component({
  selector: 'div[slotted]',
  inputs: ['node'],
  imports: [forwardRef(() => Content)],
  template: `
    @if (node.lazy) {
      @defer (hydrate when isReady()) { <div content></div> }
    } @else if (isReady() && (!node.when || node.when())) {
      <div content></div>
    }`,
})(Slot)
Component({ selector: 'div[content]', imports: [Slot], template: '@for (child of node.children; track child) { <div slotted [node]="child"></div> }' })(Content)
Component({ selector: 'div[id=app]', imports: [Slot], template: '<div slotted [node]="node"></div>' })(Root)

/** The providers of an application around `node`. `errors` collects what Angular would only print. */
export function treeProviders(node, { errors, hydrate }) {
  function handleError(error) {
    errors.push(error)
    console.error(error)
  }
  // Angular 20 has neither of these by default.
  const features = [provideZonelessChangeDetection(), hydrate ? provideClientHydration(withIncrementalHydration()) : []]
  return [{ provide: TREE, useValue: node }, { provide: ErrorHandler, useValue: { handleError } }, features]
}
