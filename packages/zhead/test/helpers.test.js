import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, it } from 'vitest'
import {
  defineHead,
  ensureCriticalTags,
  generateHtml,
  generateTags,
  inferSeoMetaTags,
  inferSocialShare,
  normaliseTag,
  resolveSeoHead,
  sortTags,
  tagDedupeKey,
  titleTemplate,
  withDefaults,
} from 'zhead'
import { bundle } from '../../../tests/support/bundle.js'

const CHARSET = { charset: 'utf-8' }
const VIEWPORT = { name: 'viewport', content: 'initial-scale=1, width=device-width' }
const ROBOTS = { name: 'robots', content: 'max-snippet:-1, max-image-preview:large, max-video-preview:-1' }
const CARD = { name: 'twitter:card', content: 'summary_large_image' }

describe('defineHead', () => {
  it('returns its input', () => {
    const input = { title: 'A' }
    expect(defineHead(input)).toBe(input)
  })

  it('bundles to under 200 bytes', async () => {
    expect((await bundle('export { defineHead } from "zhead"', { minify: true, mode: 'production' })).length).toBeLessThan(200)
  })

  it('leaves Zod to zhead/validation', async () => {
    expect(await bundle('export * from "zhead"', { external: ['zod'] })).not.toContain('"zod"')
    expect(await bundle('export * from "zhead/validation"', { external: ['zod'] })).toContain('"zod"')
  })
})

describe('generateTags and generateHtml', () => {
  const head = {
    title: 'Q&A',
    titleTemplate: '%s - Shop',
    script: [{ src: '/a.js', async: true, defer: false, key: 'a', body: true }, { children: 'a<b' }],
    meta: [{ httpEquiv: 'refresh', content: 3 }],
    htmlAttrs: { class: { dark: true, light: false }, style: { marginTop: 0 } },
  }

  it('give plain tags by kind, and within a kind as given', () => {
    expect(generateTags(head)).toStrictEqual([
      { tag: 'title', props: { children: 'Q&A - Shop' } },
      { tag: 'meta', props: { 'http-equiv': 'refresh', 'content': '3' } },
      { tag: 'script', props: { src: '/a.js', async: true, key: 'a', body: true }, tagPosition: 'bodyClose' },
      { tag: 'script', props: { children: 'a<b' } },
      { tag: 'htmlAttrs', props: { class: 'dark', style: 'margin-top:0' } },
    ])
  })

  it('print only elements', () => {
    expect(generateHtml(head).split('\n')).toEqual([
      '<title>Q&amp;A - Shop</title>',
      '<meta http-equiv="refresh" content="3">',
      '<script src="/a.js" async data-hid="a"></script>',
      '<script>a<b</script>',
    ])
  })

  it('keep the last duplicate and every image, and obey a priority', () => {
    const meta = [
      { name: 'description', content: 'old' },
      { property: 'og:image', content: ['/a', '/b'] },
      { name: 'description', content: 'new' },
      { name: 'first', content: 'first', tagPriority: 'high' },
    ]
    expect(generateTags({ meta }).map(tag => tag.props.content)).toEqual(['first', 'new', '/a', '/b'])
  })

  it('fill in template params', () => {
    expect(generateHtml({ title: 'A', titleTemplate: '%s %separator %site', templateParams: { site: 'B' } })).toBe('<title>A | B</title>')
  })

  it('move a charset up that a browser would not reach', () => {
    expect(generateHtml(resolveSeoHead({ description: 'é'.repeat(600) }))).toMatch(/^<meta charset="utf-8">/)
  })

  it('keep text as text', () => {
    const text = fc.array(fc.constantFrom('</title>', '</script>', '"', '&amp;', '<!--', '$&', '%s', 'a'), { minLength: 1 }).map(parts => parts.join(''))
    fc.assert(fc.property(text, (value) => {
      const html = generateHtml({ title: value, meta: [{ name: 'a', content: value }], script: [{ textContent: { value } }] })
      const [title, meta, script] = parseFragment(html).childNodes.filter(node => node.tagName)
      expect([title.childNodes[0].value, meta.attrs[1].value, JSON.parse(script.childNodes[0].value).value]).toEqual([value, value, value])
    }), { seed: 1 })
  })

  it('name the place of a promise', () => {
    expect(() => generateHtml({ meta: [{ name: 'a', content: Promise.resolve('b') }] })).toThrow('meta[0].content: it is a promise')
  })
})

describe('resolveSeoHead', () => {
  it('turns flat keys into metas and adds the rest, leaving its input alone', () => {
    const input = Object.freeze({ title: 'T', description: 'D', meta: Object.freeze([]) })
    const head = resolveSeoHead(input)
    expect(head).toEqual({
      title: 'T',
      meta: [
        { name: 'description', content: 'D' },
        CHARSET,
        VIEWPORT,
        ROBOTS,
        { property: 'og:title', content: 'T' },
        { property: 'og:description', content: 'D' },
        CARD,
      ],
    })
    expect(resolveSeoHead(head)).toEqual(head)
  })

  it('keeps what is given or removed', () => {
    const meta = [{ charset: null }, { name: 'Viewport', content: 'a' }, { name: 'robots', content: null }, { property: 'twitter:card', content: 'app' }]
    expect(resolveSeoHead({ meta }).meta).toEqual(meta)
  })

  it('has its two halves as functions', () => {
    expect(withDefaults({}).meta).toEqual([CHARSET, VIEWPORT, ROBOTS])
    expect(inferSocialShare({ title: 'T' }).meta).toEqual([{ property: 'og:title', content: 'T' }, CARD])
  })
})

describe('the single steps', () => {
  it('normaliseTag separates attributes, text and fields', () => {
    expect(normaliseTag('title', 'A')).toStrictEqual({ tag: 'title', props: {}, children: 'A' })
    expect(normaliseTag('titleTemplate', '%s!')).toStrictEqual({ tag: 'titleTemplate', props: {}, children: '%s!' })
    expect(normaliseTag('script', { children: 'a()', async: true, defer: false, tagPriority: 2 }))
      .toStrictEqual({ tag: 'script', props: { async: '' }, children: 'a()', tagPriority: 2 })
    expect(normaliseTag('meta', { name: 'a', content: [1, 2] }).map(tag => tag.props.content)).toEqual(['1', '2'])
    expect(() => normaliseTag('div', {})).toThrow('"div" is no tag of a head')
  })

  it('sortTags compares by the order of the engine', () => {
    const tags = generateTags({ meta: [{ name: 'a', content: 'b' }, CHARSET], script: ['a()'], title: 'T', style: ['@import "a";'] })
    expect(tags.sort(sortTags).map(tag => tag.props.charset ?? tag.tag)).toEqual(['utf-8', 'title', 'style', 'script', 'meta'])
    expect(() => sortTags(tags)).toThrow('tags.sort(sortTags)')
  })

  it('tagDedupeKey gives one identity for both shapes of tag', () => {
    for (const [script, key] of [[{ innerHTML: 'a()' }, 'script:content:a()'], [{ src: '/a', key: 'k' }, 'script:key:k']])
      expect([normaliseTag('script', script), ...generateTags({ script: [script] })].map(tagDedupeKey)).toEqual([key, key])
  })

  it.each([
    ['%s | Shop', '$& 1', '$& 1 | Shop'],
    [title => title ?? 'Home', undefined, 'Home'],
    [null, 'A', 'A'],
    [null, undefined, null],
    [() => null, 'A', null],
  ])('titleTemplate(%s, %s) is %s', (template, title, result) => {
    expect(titleTemplate(template, title)).toBe(result)
  })

  it('ensureCriticalTags adds to the list, once', () => {
    const tags = []
    ensureCriticalTags(tags)
    expect(ensureCriticalTags(tags).map(tag => tag.props)).toEqual([CHARSET, VIEWPORT])
  })

  it('inferSeoMetaTags adds a card only for an image', () => {
    const added = tags => inferSeoMetaTags(tags).slice(1).map(tag => tag.props)
    expect(added([normaliseTag('title', 'T')])).toEqual([{ property: 'og:title', content: 'T' }, ROBOTS])
    expect(added(generateTags({ meta: [{ property: 'og:image', content: '/a' }] }))).toEqual([CARD, ROBOTS])
  })
})
