type Fields = Record<PropertyKey, unknown>

const HANDLER = /* @__PURE__ */ Symbol()

class OverlayHandler implements ProxyHandler<Fields> {
  constructor(readonly own: Fields, readonly input: Fields) {}

  ownerOf(key: PropertyKey): Fields {
    return Object.hasOwn(this.own, key) || !(key in this.input) ? this.own : this.input
  }

  get(_: Fields, key: PropertyKey): unknown {
    return key === HANDLER ? this : this.ownerOf(key)[key]
  }

  has(_: Fields, key: PropertyKey): boolean {
    return key in this.ownerOf(key)
  }

  ownKeys(own: Fields): string[] {
    return [...new Set([...Object.keys(this.input), ...Object.keys(own)])]
  }

  getOwnPropertyDescriptor(own: Fields, key: PropertyKey): PropertyDescriptor | undefined {
    if (!Object.hasOwn(own, key) && Object.hasOwn(this.input, key)) return { configurable: true, enumerable: true, writable: true }
    return Reflect.getOwnPropertyDescriptor(own, key)
  }

  set(own: Fields, key: PropertyKey, value: unknown): boolean {
    return Reflect.set(own, key, value)
  }

  preventExtensions(own: Fields): boolean {
    return Reflect.preventExtensions(Object.assign(own, { ...this.input, ...own }))
  }
}

/** `own` laid over `input`. A copy would cut a reactive object off from its source, and the input must not change. */
export function overlay(own: Fields, input: Fields): object {
  return new Proxy(own, new OverlayHandler(own, input))
}

/** The two objects behind an overlay, which are much quicker to read than the proxy. */
export function partsOf(value: Fields): Pick<OverlayHandler, 'own' | 'input'> | undefined {
  return value[HANDLER] as OverlayHandler | undefined
}
