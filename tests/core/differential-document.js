import { parse } from 'parse5'

const child = (node, name) => node.childNodes.find(({ nodeName }) => nodeName === name)

/** Attribute order and the spaces between declarations are not part of what a document says. */
function attributesOf({ attrs }) {
  return attrs
    .map(({ name, value }) => name === 'style' ? { name, value: value.replace(/\s*([:;])\s*/g, '$1').replace(/;$/, '') } : { name, value })
    .map(({ name, value }) => value ? ` ${name}="${value}"` : ` ${name}`).sort().join('')
}

function linesOf(node) {
  return node.childNodes.filter(({ tagName }) => tagName)
    .map(element => `<${element.tagName}${attributesOf(element)}>${element.childNodes.map(({ value }) => value).join('')}`)
}

/** What a parser reads in a page: a line for each element, in order. */
export function outline(page) {
  const html = child(parse(page), 'html')
  const body = child(html, 'body')
  return [`<html${attributesOf(html)}>`, ...linesOf(child(html, 'head')), `<body${attributesOf(body)}>`, ...linesOf(body)]
}

/** The page that a result of `renderSSRHead` makes. */
export function toPage({ htmlAttrs, headTags, bodyAttrs, bodyTagsOpen, bodyTags }) {
  return `<!doctype html><html${htmlAttrs}><head>${headTags}</head><body${bodyAttrs}>${bodyTagsOpen}<main></main>${bodyTags}</body></html>`
}
