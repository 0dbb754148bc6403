import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { parse, serialize } from 'parse5'
import { createHead, prepareTemplate, transformHtmlTemplate } from 'unhead/server'
import { expect, test } from 'vitest'

const RUNS = { seed: 2, numRuns: 3000 }
const PIECES = [
  '<html>',
  '<HTML lang=de>',
  '<html a=1 a=2 class="x  y">',
  '<head>',
  '</head>',
  '<body>',
  '<BODY class=a style=x>',
  '</body>',
  '</html>',
  '<title>',
  '</title>',
  '<title>t</TITLE >',
  '<script>',
  '</script>',
  '<script ',
  '</script',
  '<style>',
  '</style>',
  '<noscript>',
  '</noscript>',
  '<meta name=a content=',
  '<meta name=a content=b>',
  '<meta charset=utf-8>',
  '<link ',
  '<base href=/>',
  '<template>',
  '</template>',
  '<svg>',
  '</svg>',
  '<math>',
  '<![CDATA[',
  ']]>',
  '<textarea>',
  '</textarea>',
  '<p>',
  '</p>',
  '<div>',
  '</div>',
  '<!doctype html>',
  '<!--',
  '-->',
  '--!>',
  '<!-->',
  '-',
  '>',
  '<',
  '</',
  '<!',
  '<?',
  '"',
  "'",
  '=',
  ' ',
  '\r\n',
  '/',
  'x',
  '$&',
  '&amp',
  '&notit;',
]
const join = pieces => fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).map(list => list.join(''))
const soup = join(PIECES)

function read(html) {
  const root = parse(html).childNodes.find(node => node.tagName)
  const [head, body] = root.childNodes.filter(node => node.tagName)
  return { root, head, body }
}

const attributesOf = node => Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]))
const descendants = node => (node.childNodes ?? []).flatMap(child => [child, ...descendants(child)])
const isOurs = node => node.attrs?.some(({ name }) => name === 'data-ours')

function render(html, input) {
  return transformHtmlTemplate(createHead({ disableDefaults: true, omitLineBreaks: true, init: [input] }), html)
}

test('with nothing to add, any template comes out byte for byte', () => {
  fc.assert(fc.property(soup, (html) => { expect(render(html, {})).toBe(html) }), RUNS)
})

test('in any template, new tags and attributes reach their place and the rest reads the same', () => {
  const input = {
    htmlAttrs: { id: 'h' },
    bodyAttrs: { id: 'b' },
    noscript: [{ 'data-ours': 'head', 'innerHTML': '<!--n-->' }],
    script: ['bodyOpen', 'bodyClose'].map(tagPosition => ({ 'data-ours': tagPosition, 'src': tagPosition, tagPosition })),
  }
  const outline = ({ root }) => descendants(root).filter(node => node.tagName && !isOurs(node) && node.tagName !== 'body')
    .map(node => [node.tagName, node.attrs, node.tagName === 'template' ? serialize(node) : ''])
  fc.assert(fc.property(soup, (html) => {
    const before = read(html)
    const after = read(render(html, input))
    expect(attributesOf(after.root)).toEqual({ ...attributesOf(before.root), id: 'h' })
    expect(attributesOf(after.body)).toEqual({ ...attributesOf(before.body), id: 'b' })
    expect(after.head.childNodes.filter(isOurs).map(node => node.tagName)).toEqual(['noscript'])
    expect(descendants(after.body).filter(isOurs).map(node => [attributesOf(node).src, node.namespaceURI]))
      .toEqual([['bodyOpen', after.body.namespaceURI], ['bodyClose', after.body.namespaceURI]])
    expect(outline(after)).toEqual(outline(before))
  }), RUNS)
})

test("in any template, an entry's title and meta are the ones that count", () => {
  fc.assert(fc.property(soup, (html) => {
    const { head } = read(render(html, { title: 'T', meta: [{ name: 'a', content: 'ours' }] }))
    expect(head.childNodes.find(node => node.tagName === 'title').childNodes[0].value).toBe('T')
    expect(head.childNodes.filter(node => node.tagName === 'meta').map(attributesOf).filter(({ name, lang }) => name === 'a' && !lang)).toEqual([{ name: 'a', content: 'ours' }])
  }), RUNS)
})

function expectSameText(source) {
  const html = `<title>.${source}</title><meta name=a content=".${source}">`
  const [title, meta] = read(html).head.childNodes
  expect(prepareTemplate(html).input).toEqual({ title: title.childNodes[0].value, meta: [attributesOf(meta)] })
}

test('text and attribute values decode as a parser decodes them', () => {
  const pieces = ['&', '&#', '&#x', '&#X', ';', '=', 'amp', 'AMP', 'not', 'in', 'copy', 'constructor', '0', '13', '80', '128', '9f', 'D800', '110000', '1F600', '\r', '\n', '\0', ' ']
  fc.assert(fc.property(join(pieces), expectSameText), RUNS)
  for (let point = 0; point < 300; point++) expectSameText(`&#${point};`)
})

test('all 2,125 named references decode, with and without a semicolon', () => {
  const table = readFileSync(new URL('../src/server/template/named-references.ts', import.meta.url), 'utf8').split('= `')[1]
  const names = table.split(/\s/).flatMap(row => row.split('=')[0].replaceAll('?', '').split(',')).filter(Boolean)
  expect(new Set(names).size).toBe(2125)
  expectSameText(names.map(name => `&${name}; &${name} &${name}=`).join(' '))
})
