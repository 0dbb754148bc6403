import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore } from 'svelte/store'

/** `$effect.root` around an effect, made of parts that need no compiler. */
export function track(read: () => unknown, apply: (value: unknown) => void): () => void {
  let isInEffect = false
  // `toStore` also calls its getter outside its effect, which would start each async getter several times.
  const detectEffect = createSubscriber(() => void (isInEffect = true))
  function run(): void {
    detectEffect()
    if (!isInEffect) return
    const value = read()
    untrack(() => apply(value))
  }
  return untrack(() => toStore(run).subscribe(() => {}))
}
