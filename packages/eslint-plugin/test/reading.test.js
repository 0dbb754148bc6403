import { describe, expect, test } from 'vitest'
import { fix, ids, lint } from './support.js'

const TYPO = `{ meta: [{ name: 'descripton', content: 'Zoo' }] }`
const FONT = `rel: 'preload', as: 'font', href: '/a.woff2'`

describe('finds the call', () => {
  test.for([
    `import { useHead } from 'unhead'; useHead(head, ${TYPO})`,
    `import { useSeoMeta } from 'unhead'; useSeoMeta(head, { descripton: 'Zoo' })`,
    ...['@unhead/vue', '@unhead/vue/legacy', '@unhead/react', '@unhead/solid-js', '@unhead/svelte', '@unhead/angular', 'unhead/vue', '#imports', '#app', 'nuxt/app']
      .map(from => `import { useHead } from '${from}'; useHead(${TYPO})`),
    `import { useHead as setHead } from '@unhead/react'; function Page() { setHead(${TYPO}) }`,
    `import * as unhead from 'unhead'; unhead.useHeadSafe(head, ${TYPO})`,
    ...['useHead', 'useHeadSafe', 'useServerHead', 'useServerHeadSafe'].map(name => `${name}(${TYPO})`),
    `useServerSeoMeta({ descripton: 'Zoo' })`,
    `/* global useHead */ useHead(${TYPO})`,
    `const entry = useHead(); entry.patch(${TYPO})`,
    `const entry = useSeoMeta(); entry?.patch({ descripton })`,
  ])('%s', code => expect(ids(code)).toEqual(['possible-typo']))
})

describe('reads the input', () => {
  test.for([
    `useHead(() => (${TYPO}))`,
    `useHead(function () { if (!page) return {}; return ${TYPO} })`,
    `useHead(computed(() => (${TYPO})))`,
    `useHead(ready ? ${TYPO} : {})`,
    `const input = ${TYPO}; useHead(input)`,
    `const start = 'descr'; useHead({ meta: [{ name: \`\${start}ip\` + 'ton', content: start }] })`,
    `useHead({ ...base, meta: [...others, , ready && { name: 'descripton', content: text }] })`,
    `useHead({ get meta() { return [...ready ? [{ ...rest, ['name']: 'descripton', content: () => text }] : []] } })`,
    `useHead({ link: [defineLink({ rel: 'stylsheet', href })] }, options)`,
    `useHead({ meta: ['text', { name: 'descripton', content: 'Zoo' }] })`,
  ])('%s', code => expect(ids(code)).toEqual(['possible-typo']))

  test('a value that does not matter may be unknown, and shows as an ellipsis', () => {
    expect(lint(`useHead({ link: [{ rel: 'preload', as: 'font', href: url, integrity: hash }] })`).map(({ message }) => message))
      .toEqual([expect.stringContaining('<link rel="preload" href="…"> preloads a font without "crossorigin"')])
  })

  test('the options of an entry are reported once, however often it is patched', () => {
    expect(ids(`const entry = useHead({}, { mode: 'client' }); entry.patch({})`)).toEqual(['deprecated-option-mode'])
  })
})

describe('says nothing about', () => {
  const silent = (name, cases) => describe(name, () => test.for(cases)('%s', code => expect(lint(code)).toEqual([])))

  silent('other functions', [
    `import { useHead } from 'other'; useHead(${TYPO})`,
    `import useHead from '@unhead/vue'; useHead(${TYPO})`,
    `import { useHead } from 'unhead'; useHead(${TYPO})`,
    `import { useHead } from 'unhead'; useHead(...args, ${TYPO})`,
    `import { useHead } from '@unhead/vue'; function page(useHead) { useHead(${TYPO}) }`,
    `useHead(${TYPO}); function useHead() {}`,
    `other.useHead(${TYPO}); const api = create(); api.patch(${TYPO})`,
    `import { computed } from 'other'; useHead(computed(() => (${TYPO})))`,
  ])

  silent('what a spread or a computed key may change', [
    `useHead({ link: [{ ${FONT}, ...rest }, { ...rest, ${FONT} }, { ${FONT}, [name]: '' }, { [name]: '', ${FONT} }] })`,
    `useHead({ meta: [{ name: 'descripton', content: 'Zoo', ...rest }, { ...rest, content: 'Zoo' }, { [name]: 'descripton', content: 'Zoo' }] })`,
    `useHead({ link: [{ ${FONT} }], ...rest })`,
    `useHead({ script: [{ ...rest, src: '/a.js' }], [descripton]: 'Zoo' })`,
    `useSeoMeta({ ogImage: '/a.png', ...rest, robots: { ...rules }, [ogTitel]: 'Zoo' })`,
  ])

  silent('unknown values', [
    `useHead({ title, titleTemplate: title => title, meta, link: links(), htmlAttrs: { lang, class: { dark } }, templateParams: { site } })`,
    `useHead({ link: [{ rel: 'canonical', href }, { rel: 'canonical', href: \`\${site}/a\`, media }, { rel: 'alternate', hreflang, href }, { rel, href }] })`,
    `useHead({ link: [{ ${FONT}, crossorigin }, { rel: 'preload', as, href }, { rel: 'preload', as: 'image', href, fetchpriority }] })`,
    `useHead({ script: [{ src, async }, { src, type }, { src, tagPosition }, { src, type: 'module', defer }, { src, defer: true, innerHTML, body, tagPriority }] })`,
    `useHead({ script: [{ type: 'application/ld+json', innerHTML: json }, { type: 'application/ld+json', innerHTML: { name } }] })`,
    `useHead({ meta: [{ name, content }, { name: 'robots', content }, { name: 'twitter:card', content: [card] }] }, { mode })`,
    `useSeoMeta({ title, description, ogTitle, twitterTitle, ogType, ogLocale, ogUrl, twitterSite, ogImage: { url, width }, robots: { index, noindex: true } })`,
    `useHead({ script: [{ src: '/a.js' }] }, options); useHead({ script: [{ src: '/a.js' }] }, { ...options }); useHead({ script: [{ src: '/a.js' }] }, { tagPosition })`,
    `useHead({ link: [{ rel: 'canonical', href: '%site.url/a' }, { rel: 'alternate', hreflang: 'de', href: '%base/de' }] })`,
    `useHead({ meta: [{ name: 'description', content: () => { if (text) return text; return '' } }] })`,
    `useSeoMeta({ description: text ?? '', ogTitle: page ? page.title : '', ogDescription: () => page.text || '' })`,
  ])

  silent('variables that may change', [
    `let name = 'descripton'; name = 'description'; useHead({ meta: [{ name, content: 'Zoo' }] })`,
    `const font = { ${FONT} }; font.crossorigin = ''; useHead({ link: [font] })`,
    `export const font = { ${FONT} }; useHead({ link: [font] })`,
    `const a = b, b = a; useHead(a)`,
    `useHead({ meta: [{ name: 'description', content: ref('') }] })`,
    `useHead({ meta: [{ name: 'twitter:card', content: computed({ get: () => card.value }) }] })`,
  ])

  silent('what another call may supply', [
    `useSeoMeta({ ogImage: 'https://example.com/a.png' }); useHead({ title: '', templateParams: { site: 'Zoo' } })`,
    `useHead({ link: [{ key: 'font', ${FONT} }], script: [{ key: 'app', src: '/a.js', tagPriority: 'before:script:b' }] })`,
    `useHead({ link: [{ ${FONT} }] }, { tagDuplicateStrategy: 'merge' })`,
    `useHead({ link: [{ rel: 'preconnect', href: 'https://cdn.example.com' }, { rel: 'preload', as: 'font', crossorigin: '', href: 'https://cdn.example.com/a.woff2' }] })`,
  ])

  silent('tags that may never meet', [
    `useHead({ link: [now ? { rel: 'preload', as: 'image', href: '/a.png' } : { rel: 'prefetch', href: '/a.png' }] })`,
    `useHead({ meta: [draft && { name: 'robots', content: 'noindex' }, !draft && { name: 'robots', content: 'index' }] })`,
  ])

  silent('calls with nothing to read', [`useHead(); useHead(null); useHead([]); useSeoMeta('a'); useHead({ meta: [[], null, /a/, 1n], set title(a) {} }, undefined)`])
})

describe('underlines the mistake', () => {
  const underlined = (code, file) => lint(code, file).map(({ line, column, endLine, endColumn }) => `${line}: ${code.split('\n')[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)}`)

  test('in a tag, a list of values, a flat key and the options', () => {
    expect(underlined(`useHead({
      links: [],
      link: [
        {
          rel: 'canonical',
          href: '/a',
        },
        { ${FONT} },
      ],
      meta: [{ property: 'og:image', content: [
        'https://example.com/a.png',
        '/b.png',
      ] }],
    }, {
      mode: 'server',
    })
    useSeoMeta({
      ogTitel: title,
      ogImage: {
        url,
        width: '12px',
      },
    })`)).toEqual(['2: links', `6: href: '/a'`, `8: { ${FONT} }`, `12: '/b.png'`, '15: mode', '18: ogTitel', `21: '12px'`])
  })

  const script = `import type { Link } from 'unhead/types'
import { useHead } from '@unhead/vue'
const name = 'descripton' as const
useHead({
  meta: [{ name, content: text! }],
  link: [{ ${FONT} } satisfies Link],
})`

  test.for([
    ['page.ts', script, 0],
    ['page.tsx', `${script}\nexport const Page = () => <p />`, 0],
    ['Page.vue', `<template>\n  <p>{{ name }}</p>\n</template>\n<script setup lang="ts">\n${script}\n</script>`, 4],
    ['Page.svelte', `<p>{name}</p>\n<script lang="ts">\n${script.replace('vue', 'svelte')}\n</script>`, 2],
  ])('in %s', ([file, code, above]) => {
    expect(underlined(code, file)).toEqual([`${above + 5}: name`, `${above + 6}: { ${FONT} }`])
    expect(fix(code, file)).toBe(code.replace(FONT, `${FONT}, crossorigin: 'anonymous'`))
  })
})

test.for([
  ['Page.vue', `<script setup>\nconst font = { ${FONT} }\nuseHead({ link: [font] })\n</script>`, `<template><button @click="font.crossorigin = ''" /></template>`],
  ['Page.svelte', `<script>\nconst font = { ${FONT} }\nuseHead({ link: [font] })\n</script>`, `<button onclick={() => font.crossorigin = ''}></button>`],
])('an object that the template of %s can change is unknown', ([file, script, template]) => {
  expect(ids(script, file)).toEqual(['preload-font-crossorigin'])
  expect(ids(`${script}\n${template}`, file)).toEqual([])
})
