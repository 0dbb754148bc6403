import * as ours from 'unhead/utils'
import { createHead } from 'unhead/server'
import { expect, test } from 'vitest'
import { importPeer } from '../support/peers.js'

const theirs = await importPeer('unhead/utils')
const theirServer = await importPeer('unhead/server')

const meta = (props, fields) => ({ tag: 'meta', props, ...fields })
const link = props => ({ tag: 'link', props })
const script = (props, fields) => ({ tag: 'script', props, ...fields })
const withoutMarks = tags => [tags].flat().map(({ _d, _h, ...tag }) => tag)
const single = values => values.map(value => [value])

const FLAT_KEYS = single(['ogImage', 'ogImageUrl', 'ogImageSecureUrl', 'twitterCard', 'fbAppId', 'themeColor', 'contentSecurityPolicy', 'msapplicationTileColor', 'fooBar', 'og:title'])

const CALLS = {
  hasOwn: [[{ a: undefined }, 'a'], [{}, 'toString'], [Object.create(null), 'a']],
  isCrawlerMetaKey: single(['description', 'Robots', 'keywords', 'og:title', 'twitter:card', 'article:tag', 'author', 'viewport', 'og', 'fb:app_id']),
  isCrawlerTag: single([
    meta({ name: 'description' }),
    meta({ property: 'og:title' }),
    meta({ name: 'x', property: 'og:title' }),
    meta({ 'http-equiv': 'robots' }),
    link({ rel: 'Canonical' }),
    link({ rel: 'alternate' }),
    link({ rel: 'alternate', hreflang: 'de' }),
    link({ rel: 'next', hreflang: 'de' }),
    script({ type: 'application/ld+json' }),
    script({}),
    { tag: 'title', props: {} },
  ]),
  isMetaArrayDupeKey: single(['meta:og:image', 'meta:og:image:width', 'meta:author', 'meta:og:title', 'meta:author:key:1', 'og:image']),
  hashTag: single([meta({ name: 'a', content: 'b' }), meta({}, { _d: 'd' }), meta({}, { _d: 'd', _h: 'h' }), script({ src: 'a', async: true }), script({}, { innerHTML: 'a()' })]),
  resolveMetaKeyType: FLAT_KEYS,
  resolveMetaKeyValue: FLAT_KEYS,
  resolvePackedMetaObjectValue: [
    [{ index: true, maxSnippet: 3 }, 'robots'],
    [{}, 'robots'],
    [{ width: 'device-width', initialScale: 1 }, 'viewport'],
    [{ seconds: 1, url: '/a' }, 'refresh'],
    [{ defaultSrc: '\'self\'', imgSrc: 'a' }, 'contentSecurityPolicy'],
  ],
  normalizeProps: [
    [meta({ old: '1' }), { 'name': 'a', 'key': 'k', 'tagPriority': 2, 'class': 'a b', 'style': 'a:b', 'x': true, 'y': false, 'z': null, 'data-a': true }],
    [script({}), { innerHTML: { a: 1 }, tagPosition: 'bodyClose' }],
    [meta({}), { content: ['a', 'b'] }],
    [meta({}), undefined],
    [{ tag: 'templateParams', props: {} }, { a: { b: 1 } }],
  ],
}

test.each(Object.keys(theirs).filter(name => typeof theirs[name] !== 'function'))('%s holds what Unhead\'s does', (name) => {
  expect(ours[name]).toEqual(theirs[name])
})

test.each(Object.entries(CALLS))('%s answers as Unhead\'s does', (name, calls) => {
  const answers = utils => calls.map(values => utils[name](...structuredClone(values)))
  expect(answers(ours)).toEqual(answers(theirs))
})

test('normalizeEntryToTags gives an input\'s tags, and names the field that throws', () => {
  const input = { title: () => 'a', titleTemplate: '%s!', meta: [{ name: 'n', content: ['a', 'b'] }], script: ['run()', { src: '/s.js', key: 'k' }], htmlAttrs: { class: 'x' } }
  const resolvers = [(key, value) => key === 'title' ? 'resolved' : value]
  expect(ours.normalizeEntryToTags(input, resolvers)).toStrictEqual(withoutMarks(theirs.normalizeEntryToTags(input, resolvers)))
  expect(() => ours.normalizeEntryToTags({ meta: [{ content: () => JSON.parse('{') }] })).toThrow('meta[0].content')
})

test('dedupeTags picks, merges and lists the winners as Unhead\'s does', () => {
  const run = (utils, inputs) => {
    const tags = inputs.flatMap((input, entry) => utils.normalizeEntryToTags(input, [])
      .map((tag, index) => ({ ...tag, _d: utils.dedupeKey(tag), _w: tag.tag === 'title' ? 10 : 100, _p: (entry << 10) + index })))
    const context = { tags, tagMap: new Map() }
    const hasList = utils.dedupeTags(context)
    return [hasList, tags.map(tag => tag._p), [...context.tagMap.values()].flat().map(({ props, textContent }) => [props, textContent])]
  }
  const images = (...urls) => ({ meta: urls.map(content => ({ property: 'og:image', content })) })
  for (const inputs of [
    [{ htmlAttrs: { lang: 'en', class: 'a' }, title: 'Old' }, { htmlAttrs: { class: 'b' }, title: 'New' }],
    [images('a'), images('b', 'c')],
    [images('a'), images('c')],
  ]) expect(run(ours, inputs)).toEqual(run(theirs, inputs))
})

test('resolveTitleTemplate fills the title as Unhead\'s does', () => {
  const run = (utils, head, title, template) => {
    const tags = [{ tag: 'title', props: {}, textContent: title }, { tag: 'titleTemplate', props: {}, textContent: template }].slice(title ? 0 : 1)
    const context = { tags, tagMap: new Map(tags.map(tag => [tag.tag, tag])) }
    utils.resolveTitleTemplate(context, head)
    return context
  }
  for (const values of [['Home', '%s | Shop'], [undefined, 'Shop'], ['Home', title => `${title}!`], ['Home', () => null], ['Home', null]])
    expect(run(ours, createHead(), ...values)).toEqual(run(theirs, theirServer.createHead(), ...values))
})

test('sanitizeTags drops and escapes as Unhead\'s does', () => {
  const tags = [
    meta({ name: 'a' }),
    meta({ name: 'a', content: 0 }),
    meta({ charset: 'utf-8' }),
    script({}),
    script({}, { innerHTML: '"</script>"' }),
    link({ rel: 'a' }),
    script({ type: 'application/json' }, { textContent: { a: '<' } }),
    { tag: 'templateParams', props: { a: 1 } },
    { tag: 'title', props: {}, textContent: '' },
  ]
  expect(ours.sanitizeTags(structuredClone(tags))).toEqual(withoutMarks(theirs.sanitizeTags(tags)))
})
