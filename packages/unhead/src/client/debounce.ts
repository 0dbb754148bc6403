/**
 * A function that hands `delayer` a way to run `callee` at each call. Only the latest call's takes effect.
 * @example
 * const render = createDebouncedFn(() => renderDOMHead(head), run => setTimeout(run, 300))
 */
export function createDebouncedFn(callee: () => void, delayer: (run: () => void) => void): () => void {
  let latest = 0
  return () => {
    const call = ++latest
    delayer(() => void (call === latest && callee()))
  }
}
