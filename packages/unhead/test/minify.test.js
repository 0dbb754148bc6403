import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { MinifyPlugin } from 'unhead/plugins'
import { createHead, renderSSRHead, transformHtmlTemplate } from 'unhead/server'

const print = (input, options) => renderSSRHead(createHead({ disableDefaults: true, plugins: [MinifyPlugin(options)], init: [input] })).headTags
const inner = html => html.slice(html.indexOf('>') + 1, html.lastIndexOf('</'))
const js = code => inner(print({ script: [code] }))
const css = code => inner(print({ style: [code] }))
const json = (innerHTML, type = 'application/ld+json') => inner(print({ script: [{ type, innerHTML }] }))

test.each([
  ['// note\nif ( a ) {\n  go( 1, "b  // c" ) /* d */ ;\n}\n', 'if(a){go(1,"b  // c");}'],
  ['a\n++\nb', 'a\n++\nb'],
  ['function f() { return /*\n*/ 1 }', 'function f(){return\n1}'],
  ['x = a + +b - -c + 1 .toFixed( )', 'x=a+ +b- -c+1 .toFixed()'],
  ['x = `a  ${ { b : `  ${ c }` } }  // d`', 'x=`a  ${{b:`  ${ c }`}}  // d`'],
  ['x = a / 2 / /[/]  \\/ /g . source', 'x=a/2/ /[/]  \\/ /g . source'],
  ['if ( a ) /  "/.test( b ) // c', 'if(a) /  "/.test( b ) // c'],
  ['/*! licence */\ngo( )\n//# sourceURL=a.js', '/*! licence */go()\n//# sourceURL=a.js\n'],
  ['go( ) <!-- a  comment', 'go( ) <!-- a  comment'],
])('the script %j becomes %j', (code, expected) => {
  expect(js(code)).toBe(expected)
})

test.each([
  ['/* note */\na , b  >  c {\n  color : red ;\n  margin: 0  auto;\n}\n', 'a,b>c{color:red;margin:0 auto}'],
  ['a + b ~ c { d: e } li:nth-child(2n + 1) > a { f: g }', 'a+b~c{d:e}li:nth-child(2n + 1)>a{f:g}'],
  ['a :hover { b :focus { width: calc( 1px  +  2px ) } }', 'a :hover{b :focus{width:calc( 1px + 2px )}}'],
  ['a { --x:  a , /* b */ { c ; } ; --y: ; top: 0 }', 'a{--x:  a , /* b */ { c ; } ;--y: ;top:0}'],
  ['@container style(--x: a , b) { a { top: 0 } }', '@container style(--x: a , b) {a{top:0}}'],
  ['a { background: url(/*/a;b) , url( "a  )" ); content: "  /* b */ " }', 'a{background:url(/*/a;b),url( "a  )" );content:"  /* b */ "}'],
  ['.\\31  a, .b\\  { margin: 1px/**/2px }', '.\\31  a,.b\\ {margin:1px/**/2px}'],
  ['a { content: "open\n }', 'a { content: "open\n }'],
])('the style %j becomes %j', (code, expected) => {
  expect(css(code)).toBe(expected)
})

test('JSON keeps big numbers, duplicate keys and escapes, and broken JSON is left alone', () => {
  expect(json('{ "a": 12345678901234567890,\n "a": [ 1.0, -0, 1e999 ], "2": "\\u0041  \\" " }')).toBe('{"a":12345678901234567890,"a":[1.0,-0,1e999],"2":"\\u0041  \\" "}')
  expect(json('{ "imports": { } }', 'importmap')).toBe('{"imports":{}}')
  expect(json('[ 1 2 ]')).toBe('[ 1 2 ]')
})

test('other languages, a noscript and a template\'s own code are left alone', () => {
  expect(print({ script: [{ type: 'text/template', innerHTML: 'a  b' }], style: [{ type: 'text/less', innerHTML: 'c  d' }], noscript: ['<link  rel=icon>'] })).toMatch(/a {2}b.*\n.*c {2}d.*\n.*<link {2}rel/)
  expect(transformHtmlTemplate(createHead({ plugins: [MinifyPlugin()] }), '<script>go( 1 )</script>')).toContain('<script>go( 1 )</script>')
})

test('each minifier can be turned off or replaced, and its result is escaped', () => {
  const input = { script: ['go( )', { type: 'application/json', innerHTML: '[ ]' }], style: ['a { }'] }
  expect(print(input, { js: false, css: false, json: false, omitLineBreaks: true })).toBe('<script>go( )</script><style>a { }</style><script type="application/json">[ ]</script>')
  expect(print(input, { js: () => '"</script>"', css: code => code.toUpperCase() })).toMatch(/>"<\\\/script>"<\/script>\n.*>A \{ \}<\/style>\n.*>\[\]</)
})

test('a minifier that throws loses nothing, and one that is async is an error', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(print({ script: ['go( )'] }, { js: JSON.parse })).toBe('<script>go( )</script>')
  expect(error).toHaveBeenCalledOnce()
  error.mockRestore()
  expect(() => print({ script: ['go( )'] }, { js: async code => code })).toThrow('synchronous')
})

const RUNS = { seed: 1, numRuns: 300 }
const spread = (tokens, gaps) => fc.tuple(tokens, fc.infiniteStream(fc.constantFrom(...gaps))).map(([list, stream]) => list.flat(Infinity).map(token => token + stream.next().value).join(''))
const one = (...values) => fc.constantFrom(...values)
const all = (...parts) => fc.tuple(...parts.map(part => typeof part === 'string' ? fc.constant(part) : part))

/** Checks that esbuild, which prints equal programs alike, sees no difference in those that it accepts. */
function expectSameMeaning(sources, minify, options) {
  let shortened = 0
  fc.assert(fc.property(sources, (source) => {
    const read = code => transformSync(code, { minifyWhitespace: true, legalComments: 'none', logLevel: 'silent', ...options }).code
    let expected
    try {
      expected = read(source)
    }
    catch {
      return
    }
    const result = minify(source)
    if (result.length < source.length) shortened++
    expect(read(result)).toBe(expected)
  }), RUNS)
  expect(shortened).toBeGreaterThan(RUNS.numRuns / 5)
}

test('a script means the same after minifying', () => {
  const { statement } = fc.letrec(tie => ({
    value: fc.oneof(
      { maxDepth: 3 },
      one('a', 'é', 'of', '1', '1.', '.5', '1e3', '"  // \\" "', '\'/*  \'', '/  "/', '/[/]  /g', '`  // `', '\\u{61}', ['a', '.', 'return'], ['a', '++'], ['--', 'a']),
      all(tie('value'), one('+', '-', '/', '*', '<', '>', '??', ' in ', ','), tie('value')),
      all(one('+', '-', '!', 'typeof ', 'void '), tie('value')),
      all('(', tie('value'), ')'),
      all('[', tie('value'), ']'),
      all(tie('value'), '?', tie('value'), ':', tie('value')),
      all('`  ${', tie('value'), '}  `'),
      all('(', '(', ')', '=>', '{', 'return ', tie('value'), '}', ')'),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      all(tie('value'), one(';', '\n')),
      all('var ', 'b', '\n'),
      all('if', '(', tie('value'), ')', tie('statement')),
      all('{', tie('statement'), '}'),
    ),
  }))
  const gaps = ['', ' ', ' ', '  ', ' \t', '\n', ' /* " */', ' /*\n*/', ' // `\n', '\u2028', ' /*! a */', ' //! b\n']
  expectSameMeaning(spread(fc.array(statement, { minLength: 1, maxLength: 3 }), gaps), js)
})

test('a style means the same after minifying', () => {
  const selector = fc.array(one('a', '.b', '#c', ':hover', '>', ',', '&', '[d="  ; "]', '.\\31 ', '.e\\:f', [':is(', 'a', ',', 'b', ')']), { minLength: 1, maxLength: 4 })
  const value = fc.array(one('a', '1px', '-2px', ',', '"  /* "', 'url(/*;})', ['url(', '"a  b"', ')'], ['calc(', '1px', ' + ', '2em', ')'], ['var(', '--a', ',', ')']), { minLength: 1, maxLength: 3 })
  const declarations = fc.array(all(one('font-family', 'mask', '--a'), ':', value, one('', '!important'), ';'), { maxLength: 2 })
  const rule = all(selector, '{', declarations, fc.array(all(selector, '{', declarations, '}'), { maxLength: 1 }), '}')
  const sheet = fc.array(fc.oneof(rule, all('@media ', 'print', ' and ', '(', 'width', ':', '1px', ')', '{', rule, '}')), { minLength: 1, maxLength: 2 })
  expectSameMeaning(spread(sheet, ['', ' ', '  ', '\n\t', '/* } */', ' /**/ ', '/*! a */']), css, { loader: 'css', logOverride: { 'css-syntax-error': 'error' } })
})

test('JSON loses its indentation and nothing else', () => {
  fc.assert(fc.property(fc.jsonValue({ stringUnit: 'binary' }), one(1, '\t'), (value, indent) => {
    expect(json(JSON.stringify([value], null, indent))).toBe(JSON.stringify([value]).replaceAll('<', '\\u003C'))
  }), RUNS)
})
