import { getCurrentInstance } from 'vue'
import { useHead } from './composables'
import type { UseHeadInput } from './types'

/**
 * Gives Options API components a `head` option: an object, or a method that returns one.
 * @example
 * app.mixin(VueHeadMixin)
 * export default { head() { return { title: this.name } } }
 */
export const VueHeadMixin: { created: () => void } = {
  created() {
    const component = getCurrentInstance()?.proxy
    const { head } = (component?.$options ?? {}) as { head?: UseHeadInput | ((component: unknown) => UseHeadInput) }
    if (head) useHead((typeof head === 'function' ? () => Reflect.apply(head, component, [component]) : head) as UseHeadInput)
  },
}
