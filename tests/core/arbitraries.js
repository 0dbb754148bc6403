import fc from 'fast-check'

const TRAPS = ['&', '&amp;', '&copy', '&#60;', '<', '>', '"', '\'', '</title>', '</script>', '</STYLE ', '</noscript>', '<!--', '<script>', '-->', '$&', '$$', '%s', '\\', '\r\n', '\r', '\n', '\0', ' ', '\u2028', '😀', 'true', 'null']

/** Any text, rich in what HTML and string replacement treat specially. */
export const text = fc.array(fc.oneof(fc.constantFrom(...TRAPS), fc.string({ unit: 'grapheme', maxLength: 3 })), { minLength: 1, maxLength: 8 })
  .map(parts => parts.join('')).filter(Boolean)

// Few values, so that tags often collide.
const word = fc.constantFrom('a', 'b', 'c')
const value = fc.oneof({ weight: 5, arbitrary: word }, text)
const some = (required, optional) => fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true })
const rarely = arbitrary => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, arbitrary)
const list = item => fc.array(item, { maxLength: 4 })
const ranked = { tagPriority: rarely(fc.constantFrom('critical', 'high', 'low', 5, 120)), key: rarely(word) }
const placed = { ...ranked, tagPosition: rarely(fc.constantFrom('head', 'bodyOpen', 'bodyClose')) }
const content = fc.oneof({ weight: 8, arbitrary: value }, fc.constant(null), fc.array(word, { maxLength: 3 }))

const meta = fc.oneof(
  some({ name: fc.constantFrom('description', 'Description', 'author', 'custom', 'theme-color'), content }, { ...ranked, media: rarely(fc.constant('print')) }),
  some({ property: fc.constantFrom('og:title', 'og:image', 'og:image', 'og:image:width', 'og:image:alt', 'article:tag'), content }, ranked),
)
const link = some({ rel: fc.constantFrom('canonical', 'alternate', 'next', 'me', 'stylesheet'), href: word.map(name => `data:text/css,${name}`) }, { ...placed, hreflang: rarely(word), title: rarely(value) })
const script = fc.oneof(
  some({ innerHTML: value.map(item => `parent.runs++\r\n;${JSON.stringify(item)}`) }, { 'data-a': rarely(word), 'tagPriority': ranked.tagPriority }),
  some({ type: fc.constant('application/ld+json'), textContent: fc.record({ value }) }, placed),
)
const style = some({ textContent: value.map(item => `/*${item}*/`) }, { ...placed, media: rarely(fc.constant('print')) })
const noscript = some({ innerHTML: value }, placed)
const rootAttributes = some({}, {
  'lang': fc.option(word),
  'data-a': fc.oneof(value, fc.boolean()),
  'inert': fc.boolean(),
  'class': fc.oneof(word, list(word), fc.dictionary(word, fc.boolean())),
  'style': fc.oneof(fc.constantFrom('color:#f00', 'margin:0;margin-top:1px', 'top:0!important'), some({}, { 'color': fc.option(fc.constant('blue')), 'margin': fc.constant('2px'), '--a': word })),
  'tagPriority': ranked.tagPriority,
})

/** The input of one entry. */
export const input = some({}, {
  title: fc.option(value),
  titleTemplate: rarely(fc.constantFrom('%s | Site', null)),
  meta: list(meta),
  link: list(link),
  script: list(script),
  style: list(style),
  noscript: list(noscript),
  htmlAttrs: rootAttributes,
  bodyAttrs: rootAttributes,
})

/** The inputs of a head. */
export const inputs = fc.array(input, { maxLength: 4 })

/** Pushes, patches and disposals; `target` picks a live entry. */
export const steps = fc.array(fc.record({ action: fc.constantFrom('push', 'push', 'patch', 'patch', 'dispose'), target: fc.nat(), input }), { maxLength: 10 })

const image = fc.tuple(word, rarely(word)).map(([url, width]) => [{ property: 'og:image', content: url }, { property: 'og:image:width', content: width }])

/** The inputs of a head whose entries replace each other's lists. */
export const listInputs = fc.array(fc.tuple(list(image), list(word), word).map(([images, authors, key]) => ({
  meta: [...images.flat(), { name: 'author', content: authors }],
  link: [{ rel: 'canonical', href: `/${key}`, key }],
})), { maxLength: 3 })
