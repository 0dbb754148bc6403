import { injectHead, type Link, type ReactiveHead, type Unhead, useHead, useHeadSafe, useSeoMeta } from '@unhead/vue'
import { createHead, renderDOMHead } from '@unhead/vue/client'
import { Head } from '@unhead/vue/components'
import * as legacy from '@unhead/vue/legacy'
import { createHead as createServerHead, renderSSRHead, transformHtmlTemplate } from '@unhead/vue/server'
import type { HeadTag, SerializableHead, UseHeadInput } from '@unhead/vue/types'
import { computed, createApp, h, reactive, ref, shallowRef } from 'vue'

const text = ref('a')
const head = createHead({ init: [{ title: 'a' }] })
createApp({ render: () => h(Head) }).use(head).use(legacy.createHead())
renderDOMHead(head)
renderSSRHead(createServerHead())
transformHtmlTemplate(createServerHead(), '')
injectHead().push({ title: text })

const icon: Link = { rel: 'icon', href: '/a', key: 'icon' }
const plain: SerializableHead = { link: [icon] }
const shared: ReactiveHead = { title: computed(() => text.value), titleTemplate: title => `${title}!` }
export const inputs: UseHeadInput[] = [plain, shared, shallowRef(plain), reactive({ title: text }), computed(() => ({ title: text.value })), () => ({ title: text })]
export type Reexported = [HeadTag, Unhead]

useHead({ meta: [{ name: 'description', content: text }], htmlAttrs: { class: { dark: ref(true) }, style: { color: text } } }, { head }).patch({ title: text })
useHead({ title: ref<string>(), link: computed(() => [{ rel: 'canonical' as const, href: text.value }]) })
useSeoMeta({ description: text, ogImage: [{ url: text, width: ref(1) }] })
useHeadSafe(ref({ title: 'a' }))
// @ts-expect-error a ref of the wrong type
useHead({ htmlAttrs: { lang: ref(1) } })
// @ts-expect-error a preload needs `as`
useHead({ link: [{ rel: 'preload', href: text }] })
// @ts-expect-error not a flat key
useSeoMeta({ descripton: text })

const old: legacy.HeadObjectPlain = { style: [{ children: 'a {}' }], meta: [{ hid: 'a', name: 'a', content: 'b' }] }
legacy.useHead(old)
legacy.useHead({ script: [{ children: text, body: true }, { src: '/a.js', renderPriority: 1 }] })
legacy.renderHeadToString(legacy.createHead({ title: text })).headTags.trim()
