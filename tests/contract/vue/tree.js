import { defineAsyncComponent, h, onMounted, shallowRef, Suspense, withAsyncContext } from 'vue'

export { injectHead as useUnhead, useHead, useHeadSafe, useScript, useSeoMeta } from '@unhead/vue'

export function cell(value) {
  const state = shallowRef(value)
  return { get: () => state.value, set: next => void (state.value = next) }
}

function start({ setup, mounted, children = [] }) {
  setup?.()
  if (mounted) onMounted(mounted)
  return () => h('div', children.map(node => h(Tree, { node })))
}

const Plain = { props: ['node'], setup: ({ node }) => start(node) }

const Waiting = {
  props: ['node'],
  // What `<script setup>` makes of a top-level await.
  async setup({ node }) {
    const [waited, restore] = withAsyncContext(() => node.wait)
    await waited
    restore()
    return start(node)
  },
}

export const Tree = {
  props: ['node'],
  setup({ node }) {
    const Shown = node.lazy ? defineAsyncComponent(() => node.lazy.then(() => Plain)) : Plain
    return () => {
      if (node.when && !node.when()) return null
      return node.wait ? h(Suspense, () => h(Waiting, { node })) : h(Shown, { node })
    }
  },
}
