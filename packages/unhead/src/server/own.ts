/** `Object.hasOwn` in the form that V8 drops from a `for…in` loop, which then beats one over `Object.keys`. */
export function isOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key)
}
