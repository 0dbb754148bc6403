type Fields = Record<PropertyKey, unknown>

/** Under this key an overlay gives its two objects, lower first, which are much quicker to read than the proxy. */
export const LAYERS: unique symbol = /* @__PURE__ */ Symbol()

/** `own` laid over `input`. A copy would cut a reactive object off from its source, and the input must not change. */
export function overlay(own: Fields, input: Fields): object {
  const holderOf = (key: PropertyKey): Fields => Object.hasOwn(own, key) || !(key in input) ? own : input
  return new Proxy(own, {
    get: (_, key) => key === LAYERS ? [input, own] : holderOf(key)[key],
    set: (_, key, value) => Reflect.set(own, key, value),
    has: (_, key) => key in holderOf(key),
    ownKeys: () => [...new Set([...Object.keys(input), ...Object.keys(own)])],
    getOwnPropertyDescriptor: (_, key) => Object.hasOwn(own, key) || !Object.hasOwn(input, key)
      ? Reflect.getOwnPropertyDescriptor(own, key)
      : { configurable: true, enumerable: true, writable: true },
    // A frozen proxy may show only what its target holds.
    preventExtensions: () => Reflect.preventExtensions(Object.assign(own, { ...input, ...own })),
  })
}
