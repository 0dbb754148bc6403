const GAP = /\s+|\/\/(?![#@!]).*|\/\*(?![#@!])[^]*?\*\//y
const KEPT_COMMENT = /\/\/.*|\/\*[^]*?\*\//y
const STRING = /"(?:[^"\\\n\r]|\\\r\n|\\[^])*"|'(?:[^'\\\n\r]|\\\r\n|\\[^])*'/y
/** From a backtick or the end of a substitution, up to the next of either. */
const TEMPLATE = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y
const PATTERN = /\/(?!\*)(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\/\w*/y
const WORD = /(?:[\w$#]|[^\0-\x7F\s])+/y
const SIGN = /\+\+|--|(?!\/\*)[-+*/%&|^~!<>=?.,:;()[\]{}]/y

const LINE_BREAK = /[\n\r\u2028\u2029]/
const OPERATOR = /^[-+*/%&|^~!<>=?]/
const BEFORE_PATTERN = /^(?:case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void)$/

/** Whether a slash after `last` starts a regular expression or divides; nothing, where only a parser could tell. */
function readsSlashAs(last: string, beforeLast: string, gap: string): RegExp | undefined {
  if (/^(?:[).}]|\+\+|--|await|yield|of)$/.test(last)) return
  if (BEFORE_PATTERN.test(last)) return beforeLast === '.' ? undefined : PATTERN
  if (/^[-+*/%&|^~!<>=?,:;([{]?$/.test(last) || last.endsWith('${')) return PATTERN
  // After `let name`, `break label` or an import, a line break ends the statement.
  return LINE_BREAK.test(gap) ? undefined : SIGN
}

/** What has to stay of the gap between two tokens. */
function narrow(gap: string, last: string, next: string): string {
  if (!gap || !last || /^[{([,;]$/.test(last) || /^[})\],;]$/.test(next)) return ''
  // A line break may stand for a semicolon.
  if (LINE_BREAK.test(gap)) return '\n'
  if (/^[})\]:]$/.test(last) || /^[{([:]$/.test(next)) return ''
  // An operator and an operand cannot run together, but for a regular expression and for the dot of a number.
  return OPERATOR.test(last) !== OPERATOR.test(next) && last !== '.' && next !== '.' && !/^\/./.test(last) ? '' : ' '
}

/** JavaScript without comments and needless space. From the first token that it is not sure of, the rest stays as it is. */
export function minifyJs(code: string): string {
  // These start comments in a classic script, and are operators in a module.
  if (/<!--|-->|^#!/.test(code)) return code
  /** For each open brace, whether it is a template's substitution. */
  const braces: boolean[] = []
  let text = ''
  let [beforeLast, last, gap] = ['', '', '']
  let at = 0
  function take(pattern: RegExp | undefined): string | undefined {
    if (!pattern) return
    pattern.lastIndex = at
    const [token] = pattern.exec(code) ?? []
    at += token?.length ?? 0
    return token
  }

  while (at < code.length) {
    const space = take(GAP)
    const comment = space ? undefined : take(KEPT_COMMENT)
    if (space) {
      gap += space
      continue
    }
    if (comment) {
      // The gap stays open, since a line break on either side of the comment still counts.
      text += (text && (LINE_BREAK.test(gap) ? '\n' : ' ')) + comment + (comment.startsWith('//') ? '\n' : '')
      gap += comment
      continue
    }
    const character = code[at]
    const isTemplate = character === '`' || (character === '}' && braces.pop())
    const token = isTemplate ? take(TEMPLATE) : character === '/' ? take(readsSlashAs(last, beforeLast, gap)) : take(WORD) ?? take(STRING) ?? take(SIGN)
    if (!token) return text + (text && gap && (LINE_BREAK.test(gap) ? '\n' : ' ')) + code.slice(at)
    if (token === '{' || (isTemplate && token.endsWith('{'))) braces.push(token !== '{')
    text += narrow(gap, last, token) + token
    ;[beforeLast, last, gap] = [last, token, '']
  }
  return text
}
