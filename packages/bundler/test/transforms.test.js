import { join } from 'node:path'
import { Unhead } from '@unhead/bundler'
import { describe, expect, test, vi } from 'vitest'
import { compile, viteBuild, writeApp } from './support.js'

const IMPORT = `import { useHead, useSeoMeta } from '@unhead/vue'\n`
const external = /^@?unhead/

describe('transformSeoMeta', () => {
  test('leaves nothing but the tags', async () => {
    expect(await compile(`${IMPORT}useSeoMeta({ title, description: () => post.summary, ogImage: { width: 1200, url: '/a.png' } }, options)`, {})).toContain(
      'useHead({"title":title,"meta":[{"property":"og:image","content":"/a.png"},{"property":"og:image:width","content":"1200"},{"name":"description","content":() => post.summary}]}, options)',
    )
  })

  test.for([
    ['another name', `import { useSeoMeta as seo } from '@unhead/react'\nseo({ description })`],
    ['a local useHead', `import { useSeoMeta } from '@unhead/svelte'\nconst useHead = 1\nuseSeoMeta({ description })`],
    ['a condition', `${IMPORT}ready && useSeoMeta({ description })`],
    ['a namesake in another function', `${IMPORT}function other(useSeoMeta) {}\nuseSeoMeta({ description })`],
    ['Nuxt\'s import', `import { useSeoMeta } from '#app/composables/head'\nuseSeoMeta({ description })`],
    ['an install from git', `import { useSeoMeta } from 'unhead/solid-js'\nuseSeoMeta({ description })`],
    ['an import of `importPaths`', `import { useSeoMeta } from '~/head'\nuseSeoMeta({ description })`],
  ])('reads a call with %s', async ([, code]) => {
    expect(await compile(code, { transformSeoMeta: { importPaths: ['~/head'] } })).toMatch(/useHead[\w$]*\(\{"meta":\[\{"name":"description","content":description\}\]\}\)/)
  })

  test.for([
    'useSeoMeta({ ...base, description })',
    'useSeoMeta({ [key]: 1 })',
    'useSeoMeta(...given)',
    'useSeoMeta(input)',
    'useSeoMeta({ get description() { return text } })',
    'useSeoMeta({ description: "a", description: "b" })',
    'useSeoMeta({ __proto__: base })',
    'useSeoMeta({ ogImage: image })',
    'useSeoMeta({ ogImage: ["/a", "/b"], ogImageWidth: widths })',
    'useSeoMeta({ description: () => [a, b] })',
    'const texts = ref([]); useSeoMeta({ description: () => texts.value })',
    'const [texts] = useState({}); useSeoMeta({ description: texts })',
    'useSeoMeta({ description: computed(() => { return text?.split(",") }) })',
    'useSeoMeta({ robots: { maxSnippet: `1${zeros}` } })',
    'useSeoMeta({ unknownKey: value })',
    'const entry = useSeoMeta({ description })',
    'export default () => useSeoMeta({ description })',
    'function f({ a: [useSeoMeta = 1] }) { useSeoMeta({ description }) }',
    'function f() { useSeoMeta({ description }); { var useSeoMeta } }',
    'function f() { useSeoMeta({ description }); function useSeoMeta() {} }',
    '(function useSeoMeta() { useSeoMeta({ description }) })',
    'try {} catch (useSeoMeta) { useSeoMeta({ description }) }',
    'for (const useSeoMeta of list) useSeoMeta({ description })',
    'other.useSeoMeta({ description })',
    'import { useSeoMeta as foreign } from "other"; foreign({ description })',
    'useServerSeoMeta({ description })',
  ])('leaves %s alone', async (code) => {
    expect(await compile(`${IMPORT};${code}`, {})).toBe(await compile(`${IMPORT};${code}`, false))
  })

  test.for([{ transformSeoMeta: false }, { filter: { exclude: [/main/g] } }, { transformSeoMeta: { filter: { exclude: [/main/] } } }])('is off with %o', async (options) => {
    expect(await compile(`${IMPORT}useSeoMeta({ description })`, options)).toContain('useSeoMeta({ description })')
  })

  test('takes the key tables out of the bundle', async () => {
    const root = writeApp({ 'main.js': `${IMPORT}useSeoMeta({ ogTitle: () => window.name, ogImage: '/a.png' })` })
    expect((await viteBuild(root, false))[0].code).toContain('payment:success_url')
    expect((await viteBuild(root, {}))[0].code).not.toContain('payment:success_url')
  })

  test('reads a call that a later plugin imports, and a file that `include` names', async () => {
    const autoImport = { name: 'auto-import', enforce: 'post', transform: code => IMPORT + code }
    const root = writeApp({ 'page.custom': 'useSeoMeta({ ogTitle: "a" })' })
    const build = async options => (await viteBuild(root, options, { input: 'page.custom', external, plugins: [autoImport] }))[0].code
    expect(await build({})).not.toContain('og:title')
    expect(await build({ filter: { include: [/\.custom$/] } })).toContain('og:title')
  })
})

describe('treeshake', () => {
  const files = { 'main.js': `
    import { useHead, useServerHead, useServerHeadSafe, useServerSeoMeta } from '@unhead/vue'
    useHead({ title: 'for both' })
    useServerHead({ title: 'secret 1', meta: () => useServerSeoMeta({ description: 'secret 2' }) })
    if (window) useServerSeoMeta({ description: 'secret 3' })
    useServerHeadSafe({ title: 'secret 4' }).dispose()
    export const own = useServerHead => useServerHead('own function')` }

  test.for([[{ treeshake: true }, false, 0], [{ treeshake: {} }, true, 4], [{}, false, 4], [{ treeshake: { enabled: false } }, false, 4]])('with %o and ssr %s keeps %d calls', async ([options, ssr, count]) => {
    const [{ code }] = await viteBuild(writeApp(files), options, { external, ssr })
    expect(code.match(/secret/g) ?? []).toHaveLength(count)
    expect(code).toMatch(/for both.*own function/s)
  })

  test('keeps the calls under Rollup, which may be building the server', async () => {
    expect((await compile(files['main.js'], { treeshake: true })).match(/secret/g)).toHaveLength(4)
  })
})

describe('minify', () => {
  const SCRIPT = 'var  a = 1 // one\nrun( a )'
  const STYLE = 'a {  color : red ; } /* red */'
  const tags = async (input, minify = true, onwarn) => new Function('useHead', 'value', 'return ' + /useHead\(.*\)/s.exec(await compile(`${IMPORT}useHead(${input})`, { minify }, onwarn))[0])(given => given, {})
  const [script, style] = [SCRIPT, STYLE].map(text => JSON.stringify(text))

  test('shortens strings, templates, innerHTML and textContent', async () => {
    const result = await tags(`{ script: [${script}, { type: 'module', innerHTML: \`${SCRIPT}\` }], style: [{ textContent: ${style} }] }`)
    expect(result).toEqual({ script: ['var a=1\nrun(a)', { type: 'module', innerHTML: 'var a=1\nrun(a)' }], style: [{ textContent: expect.stringMatching(/^a\{color ?:red;?\}$/) }] })
  })

  test.for([
    `{ script: [{ type: 'text/x-template', innerHTML: ${script} }] }`,
    `{ script: [{ type: value, innerHTML: ${script} }] }`,
    `{ script: [{ innerHTML: ${script}, ...value }] }`,
    `{ script: [{ innerHTML: ${script}, processTemplateParams: true }] }`,
    `{ script: [${script}] }, value`,
    `{ script: [${script} + value] }`,
    `{ noscript: [${script}], templateParams: { script: [${script}] } }`,
  ])('leaves %s alone', async (input) => {
    expect(await tags(input)).toEqual(await tags(input, false))
  })

  test('takes other minifiers, and keeps the code when one is off, declines or fails', async () => {
    const input = `{ script: [${script}], style: [${style}] }`
    const onwarn = vi.fn()
    expect(await tags(input, { js: async () => 'mine()', css: false })).toEqual({ script: ['mine()'], style: [STYLE] })
    expect(await tags(input, { js: () => null, css: () => Promise.reject(new Error('Bad rule')) }, onwarn)).toEqual({ script: [SCRIPT], style: [STYLE] })
    expect(onwarn.mock.calls[0][0].message).toMatch(/minifier failed.*Bad rule/)
  })

  test('leaves a dependency alone, since a server build may not read it', async () => {
    const root = writeApp({ 'main.js': 'import "widget"', 'node_modules/widget/index.js': `${IMPORT}useHead({ script: [${script}] })` })
    expect((await viteBuild(root, { minify: true }, { external }))[0].code).toContain('// one')
  })
})

describe('lazyHead', () => {
  const imports = code => [...code.matchAll(/["'](@?unhead[^"']*)["']/g)].map(([, name]) => name).sort()
  const main = `
    import { createHead } from '@unhead/vue/client'
    import { useSeoMeta } from '@unhead/vue'
    export { createStreamableHead } from '@unhead/react/stream/client'
    export * from '@unhead/svelte/client'
    export * as core from 'unhead/client'
    export { createHead as server } from 'unhead/server'
    export const later = () => import('unhead/solid-js/client')
    useSeoMeta({ title: 'a' }, { head: createHead() })`

  test('points every kind of import of a client at /lazy, in a client build only', async () => {
    const root = writeApp({ 'main.js': main })
    const build = async (options, ssr) => imports((await viteBuild(root, options, { external, ssr }))[0].code)
    expect([...new Set(await build({ lazyHead: true }))]).toEqual(['@unhead/react/lazy', '@unhead/svelte/lazy', '@unhead/vue/lazy', '@unhead/vue/lazy/composables', 'unhead/lazy', 'unhead/server', 'unhead/solid-js/lazy'])
    expect((await build({ lazyHead: true }, true)).join()).not.toContain('lazy')
    expect((await build({})).join()).not.toContain('lazy')
  })

  // An installed package with the shape of ours, whose lazy head loads the client by its public name.
  const installed = {
    'node_modules/@unhead/vue/package.json': '{ "name": "@unhead/vue", "type": "module", "exports": { "./*": "./dist/*.js" } }',
    'node_modules/@unhead/vue/dist/client.js': 'export const createHead = () => "the engine"',
    'node_modules/@unhead/vue/dist/lazy.js': 'export const createHead = () => import("@unhead/vue/client")',
    'node_modules/framework/index.js': 'export { createHead } from "@unhead/vue/client"',
    'about.js': 'export default "another page"',
    'main.js': 'import { createHead } from "framework"\nwindow.app = [createHead(), import("./about.js")]',
    'shop/index.html': '<!doctype html><head></head><script type="module" src="/main.js"></script>',
  }
  const engineOf = files => files.find(({ code }) => code?.includes('the engine'))

  test('redirects a framework, and an import by file as in Nuxt, but not our own packages', async () => {
    const root = writeApp(installed)
    const byFile = { name: 'by-file', transform: code => code.replace('"framework"', JSON.stringify(join(root, 'node_modules/@unhead/vue/dist/client.js'))) }
    expect(engineOf(await viteBuild(root, {}, { external: [] })).isEntry).toBe(true)
    for (const plugins of [[], [byFile]]) expect(engineOf(await viteBuild(root, { lazyHead: true }, { external: [], plugins })).isDynamicEntry).toBe(true)
  })

  test.for([['/base/', {}, '/base/'], ['./', {}, '../'], ['/', { lazyHeadPreload: false }]])('with the base %s and %o preloads the engine from %s', async ([base, options, folder]) => {
    const files = await viteBuild(writeApp(installed), { lazyHead: true, ...options }, { external: [], input: 'shop/index.html', base })
    expect(files.find(({ fileName }) => fileName.endsWith('.html')).source.match(/<link.*?>/g) ?? [])
      .toEqual(folder ? [`<link rel="modulepreload" crossorigin fetchpriority="low" href="${folder}${engineOf(files).fileName}">`] : [])
  })
})

test('Unhead\'s other options are accepted, and a misspelt one is named', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  Unhead({ streaming: { mode: 'inline' }, devtools: false, transformInlineScripts: false, serverOnlyCrawlerTags: true, lazyhead: true })
  expect(warn.mock.calls).toEqual([['[unhead] The build plugin has no option "lazyhead". Check its spelling.']])
  warn.mockRestore()
})
