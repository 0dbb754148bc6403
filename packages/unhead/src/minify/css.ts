const SPACE = /^[\t\n\f\r ]/
const TOKEN = /* @__PURE__ */ anyOf([
  /[\t\n\f\r ]+/,
  /\/\*[^]*?\*\//,
  /"(?:[^"\\\n\f\r]|\\\r\n|\\[^])*"/,
  /'(?:[^'\\\n\f\r]|\\\r\n|\\[^])*'/,
  // A bare URL may hold what looks like a comment.
  /url\((?![\t\n\f\r ]*["'])(?:[^)\\]|\\[^])*\)/,
  // A hexadecimal escape takes one space with it.
  /[#@]?(?:[-\w\u0080-\uFFFF]|\\[\da-f]{1,6}(?:\r\n|[\t\n\f\r ])?|\\[^\n\f\r])+/,
  /(?!\/\*)[^"'\\]/,
])
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' }

function anyOf(patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(pattern => pattern.source).join('|'), 'giy')
}

/** Names whose values are kept as text, which scripts can read and style queries compare. An escape could spell one. */
const KEEPS_TEXT = /^(?:--|initial-value$|result$)|\\/i

function isComment(token: string): boolean {
  return token.startsWith('/*') && !/^\/\*[!#]/.test(token)
}

function isGap(token: string): boolean {
  return SPACE.test(token) || isComment(token)
}

/** The tokens, unless something is left open or an escape hides where a token ends. */
function tokenize(code: string): string[] | undefined {
  const tokens = code.match(TOKEN) ?? []
  const isUnclear = (token: string, index: number): boolean =>
    /^(?:\(|\/\*)/.test(tokens[index + 1] ?? '') && (/^url$/i.test(token) ? !/^["']/.test(tokens[index + 2]?.trim() || tokens[index + 3] || '') : token.includes('\\'))
  if (tokens.join('').length === code.length && !tokens.some(isUnclear)) return tokens
}

/** Shortens a selector, the prelude of an at-rule or a declaration. */
function squeeze(tokens: string[], isDeclaration: boolean): string {
  const solid = tokens.filter(token => !SPACE.test(token) && !token.startsWith('/*'))
  if (solid.some((token, index) => solid[index + 1] === ':' && KEEPS_TEXT.test(token) && (isDeclaration || token.startsWith('--') || solid[index - 1] === '(')))
    return tokens.slice(tokens.findIndex(token => !isGap(token))).join('')
  // In a selector the space beside a colon has a meaning.
  const colon = isDeclaration && solid[1] === ':' && /^[-\w]+$/.test(solid[0]!) ? tokens.indexOf(':') : -1
  // The fallback of a variable is text too, and `var(--a, )` has to stay a space for older browsers.
  const hasVariable = solid.some(token => token.startsWith('--'))
  // Within brackets, `+` and `~` are not combinators.
  const separators = isDeclaration || solid[0]?.startsWith('@') ? ',' : solid.includes('(') || solid.includes('[') ? ',>' : ',>+~'
  const isTight = (index: number): boolean => index === colon || (tokens[index]!.length === 1 && separators.includes(tokens[index]!) && !hasVariable)
  let text = ''
  let gap = ''
  let last = -1
  tokens.forEach((token, index) => {
    if (isGap(token)) return void (gap = gap === ' ' || SPACE.test(token) ? ' ' : '/**/')
    text += last < 0 || isTight(last) || isTight(index) ? token : gap + token
    gap = ''
    last = index
  })
  return text
}

/** CSS without comments and needless space. Anything that it is not sure of is returned as it is. */
export function minifyCss(code: string): string {
  const tokens = tokenize(code)
  if (!tokens) return code
  const parts: string[] = []
  /** The brackets that are open within the statement. */
  const closers: string[] = []
  let statement: string[] = []
  let first: string | undefined
  let depth = 0
  for (const token of tokens) {
    if (first === undefined && !SPACE.test(token) && !token.startsWith('/*')) first = token
    // The value of a custom property may hold blocks.
    if (token === '{' && first?.includes('\\') && /^[-\\]/.test(first)) return code
    const isValue = token === '{' && first?.startsWith('--')
    // Outside all blocks, a semicolon ends only an at-rule.
    const ends = token === ';' ? depth > 0 || first?.startsWith('@') : token === '}' || (token === '{' && !isValue)
    if (ends && !closers.length) {
      const text = squeeze(statement, depth > 0 && token !== '{')
      if (token === '}' && !text && parts.at(-1) === ';') parts.pop()
      parts.push(text, token)
      if (token !== ';') depth += token === '{' ? 1 : -1
      if (depth < 0) return code
      statement = []
      first = undefined
      continue
    }
    if (token.length === 1 && CLOSERS[token]) closers.push(CLOSERS[token])
    else if (/^[)\]}]$/.test(token) && closers.pop() !== token) return code
    statement.push(token)
  }
  return depth || closers.length ? code : parts.join('') + squeeze(statement, false)
}
