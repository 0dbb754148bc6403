import { defaultTreeAdapter, type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes as Tree, html, Parser, Token, TokenizerMode } from 'parse5'

const WANTED = /^(?:title|base|meta|link|style|script|noscript)$/

/** The elements whose content is text up to their end tag, whatever it looks like. */
const HOLDS_TEXT = /^(?:script|style|title|noscript|textarea|iframe)$/

/** Elements that show something without any text. */
const SHOWS = /^(?:img|video|audio|iframe|object|embed|input|form|a)$/

/** The parser searches its open elements at most tags, so its time grows with the square of the depth. */
const MAX_DEPTH = 10_000

/** What the parser met in a page. */
export interface Scan {
  /** The elements that a head may hold, wherever they are, but for those of SVG and templates. */
  elements: Tree.Element[]
  /** The text of each `<title>`. */
  titles: Map<Tree.ParentNode, string>
  head?: Tree.Element
  /** The element or text that opened the body, if no `<body>` tag did. */
  opener?: Tree.ChildNode
  /** Whether a `<body>` tag came when the body was open already. */
  hasLateBody: boolean
  /** Whether there is a doctype, or a tag for `<html>`, `<head>` or `<body>`. */
  isDocument: boolean
  /** Whether the body has an element that an app could render into. */
  hasContainer: boolean
  /** Whether the body has anything to read or use, besides a word about loading. */
  hasContent: boolean
  /** The first tag such as `<script/>`, which is whole in XML, and in HTML swallows what follows. */
  selfClosed?: Token.TagToken
}

function isInDocument(node: Tree.ParentNode | null): boolean {
  while (node && 'parentNode' in node) node = node.parentNode
  return node?.nodeName === '#document'
}

/** Parses a page as a browser does; in XHTML, `/>` ends any element. Each node keeps only its latest child, so a long body costs no memory. */
export function scan(text: string, isXhtml: boolean): Scan {
  const result: Scan = { elements: [], titles: new Map(), hasLateBody: false, isDocument: false, hasContainer: false, hasContent: false }
  // A Set, as the parser attaches a misnested element twice.
  const found = new Set<Tree.Element>()
  let depth = 0

  function attach(parent: Tree.ParentNode, node: Tree.ChildNode): void {
    parent.childNodes = [node]
    node.parentNode = parent
    if (parent.nodeName === 'body' && !parent.sourceCodeLocation && node.nodeName !== '#comment') result.opener ??= node
    if (!('tagName' in node) || node.namespaceURI !== html.NS.HTML) return
    if (node.tagName === 'head') result.head = node
    if (/^(?:html|head|body)$/.test(node.tagName) && node.sourceCodeLocation) result.isDocument = true
    result.hasContainer ||= /^(?:div|main)$|-/.test(node.tagName)
    result.hasContent ||= SHOWS.test(node.tagName)
    if (WANTED.test(node.tagName) && isInDocument(parent)) found.add(node)
  }

  function insertText(parent: Tree.ParentNode, value: string): void {
    if (parent.nodeName === 'title') result.titles.set(parent, (result.titles.get(parent) ?? '') + value)
    result.hasContent ||= !HOLDS_TEXT.test(parent.nodeName) && /\S/.test(value) && !/^\W*loading\W*$/i.test(value)
    attach(parent, defaultTreeAdapter.createTextNode(''))
  }

  class PageParser extends Parser<DefaultTreeAdapterMap> {
    override onStartTag(token: Token.TagToken): void {
      super.onStartTag(token)
      // The parser acknowledges the slash of void elements and of SVG.
      if (!token.selfClosing || token.ackSelfClosing) return
      if (HOLDS_TEXT.test(token.tagName)) result.selfClosed ??= token
      if (!isXhtml) return
      this.tokenizer.state = TokenizerMode.DATA
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [] })
    }
  }

  PageParser.parse<DefaultTreeAdapterMap>(text, {
    sourceCodeLocationInfo: true,
    treeAdapter: {
      ...defaultTreeAdapter,
      appendChild: attach,
      insertBefore: attach,
      insertText,
      insertTextBefore(parent, value, reference) {
        insertText(parent, value)
        parent.childNodes.push(reference)
      },
      setDocumentType: () => void (result.isDocument = true),
      adoptAttributes: ({ tagName }) => void (result.hasLateBody ||= tagName === 'body'),
      onItemPop: () => void depth--,
      onItemPush() {
        if (++depth > MAX_DEPTH) throw new Error('Its elements nest more than 10,000 deep. Close the tags that are left open.')
      },
    },
  })
  return { ...result, elements: [...found] }
}
