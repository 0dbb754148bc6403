// Real components through real compilers: source maps, the dev server, and Rspack.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { rspack } from '@rspack/core'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { Unhead } from '@unhead/bundler'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import solid from 'vite-plugin-solid'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { packages } from '../../../scripts/packages.js'
import { describeInBrowser } from '../../../tests/support/browser.js'
import { serve } from '../../../tests/support/serve.js'
import { findSource, sources } from '../../../tests/support/sources.js'
import { viteBuild, writeApp } from './support.js'

const script = (adapter, name) => `
import { useHead, useSeoMeta } from '@unhead/${adapter}'

interface Unused {
  text: string
}
const text = (value: string): string => value
useSeoMeta({
  ogImage: '/${name}.png',
  description: () => text('${name}'),
  title: text('second ${name}'),
})
  useHead({ style: [\`a {
    color: red
  }\`], meta: [{ name: text('last ${name}'), content: 'a' }] })
`
const COMPONENTS = {
  'Page.vue': `<template><p>Vue</p></template>\n<script setup lang="ts">${script('vue', 'vue')}</script>\n<style>p { top: 0 }</style>`,
  'Page.svelte': `<p>Svelte</p>\n<script lang="ts">${script('svelte', 'svelte')}</script>`,
  ...Object.fromEntries(['react', 'solid-js'].map(name => [`${name}.tsx`, `${script(name, name).replace('useSeoMeta({', 'export default function Page() {\n$&')}return <p>JSX</p>\n}`])),
}
const compilers = () => [vue(), svelte({ configFile: false }), solid({ include: /solid-js\.tsx/, ssr: true })]

/** The line and column of a text, both from 1. */
function find(text, wanted) {
  const lines = text.slice(0, text.search(wanted)).split('\n')
  return [lines.length, lines.at(-1).length + 1]
}

function expectMapped({ code, map }, file) {
  const name = /'second (.*?)'/.exec(COMPONENTS[file])[1]
  for (const text of [name, `second ${name}`, `last ${name}`]) {
    const wanted = new RegExp(`(?<=text[\\w$]*\\()["']${text}["']`)
    const [line, column] = find(code, wanted)
    const found = originalPositionFor(new TraceMap(map), { line, column: column - 1 })
    expect([found.source?.split('/').at(-1), found.line, found.column + 1]).toEqual([file, ...find(COMPONENTS[file], wanted)])
  }
}

describe('a Vite build', () => {
  const main = Object.keys(COMPONENTS).map((file, index) => `export { default as page${index} } from './${file}'`).join('\n')
  const builds = []
  beforeAll(async () => {
    const root = writeApp({ ...COMPONENTS, 'main.js': main })
    for (const ssr of [false, true])
      builds.push((await viteBuild(root, { minify: true }, { ssr, plugins: compilers(), sourcemap: true, external: /^(?:@unhead|react|solid-js|svelte|vue)(?:\/|$)/ }))[0])
  })

  test('transforms each kind of component, the same for the client and the server', () => {
    for (const { code } of builds) {
      expect(code).not.toContain('useSeoMeta(')
      expect(code.match(/"a\{color:.*?"/g)).toEqual(Array(4).fill('"a{color:red}"'))
    }
  })

  test.for(Object.keys(COMPONENTS))('maps %s to the code as it was written', (file) => {
    for (const build of builds) expectMapped(build, file)
  })
})

describe('the dev server', () => {
  const MISTAKE = `{ meta: [{ name: 'descripton', content: 'a' }] }`
  const files = {
    ...COMPONENTS,
    'App.vue': `<template><p /></template>\n<script setup>\nimport { useHead } from '@unhead/vue'\nuseHead(${MISTAKE})\n</script>`,
    'client.js': `import { createHead } from '@unhead/vue/client'\nimport { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).use(createHead()).mount('div')`,
    'auto.js': `useHead({ title })\nuseHead(head, input)\nuseScript('/a.js')`,
    'server.js': `import { useHead } from 'unhead'\nimport { createHead } from 'unhead/server'
export function render(plugin) {
  const head = createHead({ init: [{ title: 'Kept' }] })
  if (plugin) head.use(plugin)
  useHead(head, ${MISTAKE}, { tagPriority: 'low' })
  return head.render().headTags
}
export { ValidatePlugin } from 'unhead/plugins'`,
  }
  const start = options => createServer({
    root: writeApp(files),
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    optimizeDeps: { noDiscovery: true },
    plugins: [Unhead(options).vite(), sources, compilers(), { name: 'no-prebundling', configResolved: config => void (config.environments.client.optimizeDeps.include = []) }],
  })
  let vite
  beforeAll(async () => void (vite = await start({ devtools: false })))
  afterAll(() => vite.close())
  afterEach(() => vi.restoreAllMocks())

  test.for(Object.keys(COMPONENTS))('gives each call in %s its file, line and column', async (file) => {
    for (const side of ['client', 'ssr']) {
      const { code } = await vite.environments[side].transformRequest(`/${file}`)
      expect(code.match(/(?<=\{ source: ").*?(?=")/g)).toEqual([/useSeoMeta\(/, /useHead\(/].map(call => [file, ...find(COMPONENTS[file], call)].join(':')))
    }
  })

  test('locates an auto-imported call, unless it may take other arguments', async () => {
    expect((await vite.transformRequest('/auto.js')).code).toBe(files['auto.js'].replace('title }', '$&, { source: "auto.js:1:1", name: "auto.js:1:1" }'))
  })

  test('a server head warns once, and leaves it to a ValidatePlugin of the app\'s own', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { render, ValidatePlugin } = await vite.ssrLoadModule('/server.js')
    const onReport = vi.fn()
    render(ValidatePlugin({ onReport }))
    expect([onReport.mock.calls.length, warn.mock.calls.length]).toEqual([1, 0])
    for (let request = 0; request < 2; request++) expect(render()).toContain('<title>Kept</title>')
    expect(warn.mock.calls.flat().filter(text => text.includes('descripton'))).toEqual([expect.stringContaining('from server.js:6:3)')])
  })

  test('without `validate` and `devtools` it adds nothing, and neither does a build', async () => {
    const other = await start({ validate: false, devtools: false })
    onTestFinished(() => other.close())
    expect((await other.transformRequest('/server.js')).code).not.toMatch(/source:|__unhead/)
    expect((await viteBuild(writeApp(files), {}, { input: 'server.js', external: /^unhead/ }))[0].code).not.toMatch(/source:|ValidatePlugin\(/)
  })

  describeInBrowser('in a browser', ({ visit }) => {
    test('the console names a mistake with its file and line', async () => {
      const html = '<!doctype html><link rel="icon" href="data:,"><div></div><script type="module" src="/client.js"></script>'
      const server = await serve((request, response) => request.url === '/' ? response.setHeader('content-type', 'text/html').end(html) : vite.middlewares(request, response))
      onTestFinished(server.close)
      const page = await visit(server.url)
      await expect.poll(() => page.problems, { timeout: 30_000 }).toContainEqual(expect.stringMatching(/descripton.*from App\.vue:4:1\)/))
    })
  })
})

describe('an Rspack build', () => {
  const main = `
    import { useServerHead } from '@unhead/vue'
    import { createHead } from '@unhead/react/client'
    export { default } from './react.tsx'
    useServerHead({ title: 'for the server' }, { head: createHead() })`

  async function build(options, { files, ...config }) {
    const root = writeApp({ ...COMPONENTS, 'main.js': main, ...files })
    const compiler = rspack({
      context: root,
      mode: 'production',
      entry: './main.js',
      devtool: 'source-map',
      output: { path: root, filename: 'out.cjs', library: { type: 'commonjs2' } },
      optimization: { minimize: false },
      externals: /^(?:@unhead|react)/,
      module: { rules: [{ test: /\.tsx?$/, loader: 'builtin:swc-loader', options: { jsc: { target: 'es2022', parser: { syntax: 'typescript', tsx: true } } } }] },
      plugins: Unhead(options).rspack(),
      ...config,
    })
    const stats = await new Promise((resolve, reject) => compiler.run((error, result) => compiler.close(() => error ? reject(error) : resolve(result))))
    expect(stats.toJson().errors).toEqual([])
    return { code: readFileSync(join(root, 'out.cjs'), 'utf8'), map: readFileSync(join(root, 'out.cjs.map'), 'utf8') }
  }

  test.for([['web', true], ['node', false], ['webworker', false]])('for %s has the right transforms and source map', async ([target, isClient]) => {
    const result = await build({ lazyHead: true, treeshake: true, minify: true }, { target })
    const has = text => result.code.includes(text)
    expect(['"og:image"', 'a{color:red}', 'ValidatePlugin', '@unhead/react/lazy', 'for the server'].map(has)).toEqual([true, true, false, isClient, !isClient])
    expectMapped(result, 'react.tsx')
  })

  test('in development mode renders, and warns with the file and line', async () => {
    const alias = Object.fromEntries(packages.find(({ folder }) => folder === 'unhead').entries.map(({ name }) => [`${name}$`, findSource(name)]))
    const files = { 'page.ts': `import { useSeoMeta } from 'unhead'
import { createHead } from 'unhead/server'
type Text = string

const head = createHead({ disableDefaults: true })
useSeoMeta(head, { ogImage: '/relative.png' as Text })
export const html = head.render().headTags` }
    const rules = [{ test: /\.ts$/, loader: 'builtin:swc-loader', options: { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } } }]
    const { code } = await build({}, { files, mode: 'development', target: 'node', entry: './page.ts', module: { rules }, resolve: { alias, extensions: ['.ts', '.js'] } })
    const [module, warnings] = [{}, []]
    new Function('module', 'console', code)(module, { warn: text => warnings.push(text) })
    expect(module.exports.html).toBe('<meta property="og:image" content="/relative.png">')
    expect(warnings).toContainEqual(expect.stringContaining('from page.ts:6:1)'))
  })
})
