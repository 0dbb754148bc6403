/* global $state */
export function cell(initial) {
  let value = $state.raw(initial)
  return { get: () => value, set: next => void (value = next) }
}
