import type { Span, Token } from './tokenizer'
import { readTextEnd, readToken } from './tokenizer'

/** A token of the page itself; an element that holds only text, or a `<template>`, is one token with its content. */
export interface Markup extends Token {
  readonly content?: Span
}

/** Reads a template's markup in order, and says what is still open. */
export interface MarkupReader {
  next: () => Markup | undefined
  /** Where an SVG or MathML element starts that has not been closed. */
  foreignStart: () => number | undefined
  inParagraph: () => boolean
  /** Whether any element but `html`, `head` and `body` is open. */
  inElement: () => boolean
}

/** An element whose end tag is yet to come. */
export interface OpenElement {
  readonly opener: Token
  readonly name: string
  /** Where the SVG or MathML starts that this element is a part of. */
  readonly foreignStart: number | undefined
  /** `svg` or `math` if the children are not HTML. */
  readonly language: string | undefined
}

/** The open elements of the page or of one `<template>`; the counts spare a search for each stray end tag. */
interface Scope {
  readonly opener?: Token
  readonly stack: OpenElement[]
  readonly counts: Map<string, number>
}

const TEXT_ONLY = /^(?:script|style|title|noscript|textarea|xmp|iframe|noembed|noframes|plaintext)$/
const NEVER_OPEN = /^(?:html|head|body|area|base|basefont|bgsound|br|col|embed|frame|hr|image|img|input|keygen|link|meta|param|source|track|wbr)$/
const ENDS_PARAGRAPH = /^(?:address|article|aside|blockquote|center|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|li|listing|main|menu|nav|ol|p|pre|search|section|summary|table|ul|xmp)$/
const ENDS_FOREIGN = /^(?:b|big|blockquote|body|br|center|code|dd|div|dl|dt|em|embed|h[1-6]|head|hr|i|img|li|listing|menu|meta|nobr|ol|p|pre|ruby|s|small|span|strike|strong|sub|sup|table|tt|u|ul|var)$/
const HOLDS_HTML = /^(?:svg:(?:foreignobject|desc|title)|math:(?:mi|mo|mn|ms|mtext))$/

function endsForeign({ kind, name, attributes }: Token): boolean {
  if (kind === 'close') return name === 'p' || name === 'br'
  return ENDS_FOREIGN.test(name) || (name === 'font' && attributes.some(({ name }) => /^(?:color|face|size)$/.test(name)))
}

function holdsHtml(language: string, { name, attributes }: Token): boolean {
  if (language !== 'math' || name !== 'annotation-xml') return HOLDS_HTML.test(`${language}:${name}`)
  return /^(?:text\/html|application\/xhtml\+xml)$/i.test(attributes.find(({ name }) => name === 'encoding')?.source ?? '')
}

function inForeign({ stack }: Scope): boolean {
  return stack.at(-1)?.language !== undefined
}

function push({ stack, counts }: Scope, token: Token, language?: string): void {
  const { name, start } = token
  const foreignStart = stack.at(-1)?.foreignStart ?? (language ? start : undefined)
  stack.push({ opener: token, name, foreignStart, language: language && holdsHtml(language, token) ? undefined : language })
  counts.set(name, (counts.get(name) ?? 0) + 1)
}

function pop({ stack, counts }: Scope): string | undefined {
  const name = stack.pop()?.name
  if (name) counts.set(name, (counts.get(name) ?? 1) - 1)
  return name
}

function close(scope: Scope, name: string): void {
  if (scope.counts.get(name)) while (pop(scope) !== name);
}

/** Reads `html` from `from`, leaving out what only looks like the page's markup. `visit` sees that too, each token with the innermost open element. */
export function readMarkup(html: string, from: number, visit?: (token: Markup, element: OpenElement | undefined) => void): MarkupReader {
  const page: Scope = { stack: [], counts: new Map() }
  const templates: Scope[] = []
  let at = from

  function open(scope: Scope, token: Token): Markup | undefined {
    const { name } = token
    const language = scope.stack.at(-1)?.language
    if (language || name === 'svg' || name === 'math') {
      if (!token.selfClosing) push(scope, token, language ?? name)
      return language ? undefined : token
    }
    if (ENDS_PARAGRAPH.test(name) && scope.stack.at(-1)?.foreignStart === undefined) close(scope, 'p')
    if (name === 'template') templates.push({ opener: token, stack: [], counts: new Map() })
    else if (TEXT_ONLY.test(name)) {
      const endTag = readTextEnd(html, token)
      at = endTag.end
      return { ...token, kind: endTag.kind === 'cut' ? 'cut' : 'open', end: at, content: { start: token.end, end: endTag.start } }
    }
    else if (!NEVER_OPEN.test(name)) push(scope, token)
    return token
  }

  function step(): Markup | undefined {
    const scope = templates.at(-1) ?? page
    const token = readToken(html, at, inForeign(scope))
    at = token.end
    if (inForeign(scope) && endsForeign(token)) while (inForeign(scope)) pop(scope)
    const opened = token.kind === 'open' ? open(scope, token) : undefined
    visit?.(opened ?? token, scope.stack.at(-1))
    if (token.kind === 'open') return opened
    if (token.kind !== 'close') return token
    if (token.name === 'template' && scope.opener && !scope.counts.get('template')) {
      templates.pop()
      return { ...scope.opener, end: at }
    }
    close(scope, token.name)
    return token
  }

  return {
    next() {
      while (at < html.length) {
        const markup = step()
        if (markup && !templates.length) return markup
      }
      const opener = templates.splice(0)[0]?.opener
      return opener && { ...opener, kind: 'cut', end: html.length }
    },
    foreignStart: () => page.stack.at(-1)?.foreignStart,
    inParagraph: () => page.stack[0]?.name === 'p' && page.stack.at(-1)?.foreignStart === undefined,
    inElement: () => page.stack.length > 0,
  }
}
