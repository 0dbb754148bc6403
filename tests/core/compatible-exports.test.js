import { expect, test } from 'vitest'
import { importPeer } from '../support/peers.js'

/** Expects `run` to give the same with our entry points as with Unhead's, and returns that. */
async function same(specifiers, run) {
  const [ours, theirs] = await Promise.all([name => OURS[name](), importPeer].map(async load => run(...await Promise.all(specifiers.map(name => load(name))))))
  expect(ours).toEqual(theirs)
  return ours
}

const OURS = {
  'unhead': () => import('unhead'),
  'unhead/legacy': () => import('unhead/legacy'),
  'unhead/minify': () => import('unhead/minify'),
  'unhead/server': () => import('unhead/server'),
  'unhead/stream/client': () => import('unhead/stream/client'),
  'unhead/validate': () => import('unhead/validate'),
}

test('unhead/minify shortens code and leaves broken JSON alone', async () => {
  expect(await same(['unhead/minify'], ({ minifyCSS, minifyJS, minifyJSON }) => [
    minifyJS('/* a */ run( 1 + +2 , "b  c" )'),
    minifyCSS('/* a */ a > b {\n  color: red;\n}'),
    minifyJSON('{ "a" : 1.0 }'),
    minifyJSON('{ a }'),
  ])).toEqual(['run(1+ +2,"b  c")', 'a>b{color:red}', '{"a":1.0}', '{ a }'])
})

test('unhead/legacy makes server heads that read old fields, and remembers the last head', async () => {
  expect(await same(['unhead/legacy', 'unhead'], (legacy, core) => {
    const before = legacy.getActiveHead()
    const head = legacy.createServerHead({ disableDefaults: true })
    head.push({ script: [{ children: 'run()' }] })
    return [before, head.render().headTags, legacy.getActiveHead() === head, legacy.createHead() === legacy.activeHead.value, legacy.createHeadCore === core.createUnhead, legacy.DeprecationsPlugin.key]
  })).toEqual([null, '<script>run()</script>', true, true, true, 'deprecations'])
})

test('createServerRenderer renders a bare head', async () => {
  const { headTags } = await same(['unhead', 'unhead/server'], ({ createUnhead }, { createServerRenderer }) =>
    createUnhead(createServerRenderer({ omitLineBreaks: true }), { init: [{ meta: [{ name: 'a', content: 'b' }], title: 'A' }] }).render())
  expect(headTags).toBe('<title>A</title><meta name="a" content="b">')
})

test.each([undefined, { omitLineBreaks: true }])('ssrRenderTags prints tags as given (%j)', async (options) => {
  await same(['unhead/server'], ({ ssrRenderTags }) => ssrRenderTags([
    { tag: 'meta', props: { name: 'a' } },
    { tag: 'title', props: {}, textContent: '<' },
    { tag: 'htmlAttrs', props: { lang: 'en', dir: 'ltr' } },
    { tag: 'htmlAttrs', props: { lang: 'de' } },
    { tag: 'script', props: { src: '/a.js' }, tagPosition: 'bodyClose' },
    { tag: 'noscript', props: {}, innerHTML: '<b>', tagPosition: 'bodyOpen' },
  ], options))
})

test('attachStreamHead pushes what waits in a queue and what comes later', async () => {
  expect(await same(['unhead/stream/client', 'unhead/server'], ({ attachStreamHead, DEFAULT_STREAM_KEY }, { createHead }) => {
    const queue = { _q: [[{ title: 'Early' }, { meta: [{ name: 'a', content: 'b' }] }]] }
    const head = createHead({ disableDefaults: true })
    attachStreamHead(queue, head)
    queue.push([{ title: 'Late' }])
    return [DEFAULT_STREAM_KEY, queue._q, queue._head === head, head.render().headTags]
  })).toEqual(['__unhead__', [], true, '<title>Late</title>\n<meta name="a" content="b">'])
})

test.each(['DEPRECATED_PROPS', 'INPUT_SHAPE_FIELDS', 'KNOWN_META_NAMES', 'KNOWN_META_PROPERTIES', 'TAG_PRIORITY_ALIASES', 'URL_META_KEYS'])('unhead/validate has %s', async (name) => {
  expect(await same(['unhead/validate'], validate => validate[name])).toBeDefined()
})
