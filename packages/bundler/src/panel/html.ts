interface Policy {
  createHTML: (html: string) => string
}

let policy: Policy | undefined

/** Lets HTML past a page that requires Trusted Types. It is for the panel's escaped markup, and for inert documents. */
export function trust(html: string): string {
  const factory: { createPolicy: (name: string, rules: Policy) => Policy } | undefined = Reflect.get(globalThis, 'trustedTypes')
  policy ??= factory?.createPolicy('unhead-devtools', { createHTML: text => text })
  return policy?.createHTML(html) ?? html
}

const drawn = new WeakMap<Element, string>()

/** Gives an element new content, unless it has that already. The keyboard's focus stays on the same control, or else on the element. */
export function fill(element: HTMLElement, html: string): void {
  if (drawn.get(element) === html) return
  drawn.set(element, html)
  const focused = element.querySelector(':focus')
  const twins = (): HTMLElement[] => [...element.querySelectorAll('button')].filter(button => button.isEqualNode(focused))
  const index = twins().findIndex(button => button === focused)
  element.innerHTML = trust(html)
  if (focused) (twins()[index] ?? element).focus({ preventScroll: true })
}
