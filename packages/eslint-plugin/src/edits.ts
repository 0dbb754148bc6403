// Writes a fix in the style of the code around it.
import type { Rule, SourceCode } from 'eslint'
import type { Field, ObjectValue, Value } from './values'

/** A change to the code. */
export interface Edit {
  rename?: { object: ObjectValue, field: Field, name: string }
  replace?: { literal: Value, text: string }
  add?: { object: ObjectValue, name: string, text: string }
}

/** A string literal, in the quotes that `model` starts with. */
function stringLike(model: string | undefined, text: string): string {
  const mark = /^["'`]/.exec(model ?? '')?.[0] ?? '\''
  const escaped = JSON.stringify(text).slice(1, -1)
  return mark + (mark === '"' ? escaped : escaped.replaceAll(mark, `\\${mark}`).replace(/\$(?=\{)/g, mark === '`' ? '\\$' : '$')) + mark
}

function firstString({ node }: ObjectValue, code: SourceCode): string | undefined {
  return code.getTokens(node).find(({ type }) => type === 'String')?.value
}

function renameField({ object, field, name }: NonNullable<Edit['rename']>, fixer: Rule.RuleFixer, code: SourceCode): Rule.Fix {
  const { key, shorthand } = field.node
  const text = key.type === 'Identifier' && /^\w+$/.test(name) ? name : stringLike(key.type === 'Identifier' ? firstString(object, code) : code.getText(key), name)
  return fixer.replaceText(key, shorthand ? `${text}: ${field.name}` : text)
}

function addField({ object, name, text }: NonNullable<Edit['add']>, fixer: Rule.RuleFixer, code: SourceCode): Rule.Fix[] {
  const property = `${name}: ${stringLike(firstString(object, code), text)}`
  const last = object.node.properties.at(-1)!
  const brace = code.getLastToken(object.node)!
  if (brace.loc.start.line === last.loc!.end.line) return [fixer.insertTextAfter(last, `, ${property}`)]
  // It goes on a line of its own, behind a comment at the end of the last one.
  const end = code.getTokenBefore(brace, { includeComments: true })!.range!
  const start = `${code.text.includes('\r\n') ? '\r\n' : '\n'}${/^\s*/.exec(code.lines[last.loc!.start.line - 1]!)![0]}`
  const hasComma = code.getTokenAfter(last) !== brace
  return hasComma ? [fixer.insertTextAfterRange(end, `${start}${property},`)] : [fixer.insertTextAfter(last, ','), fixer.insertTextAfterRange(end, start + property)]
}

/** The fixes for an edit. There are none for a value that is not written in place, since other code may use it too. */
export function writeEdit({ rename, replace, add }: Edit, fixer: Rule.RuleFixer, code: SourceCode): Rule.Fix[] {
  const fixes = [...rename ? [renameField(rename, fixer, code)] : [], ...add ? addField(add, fixer, code) : []]
  if (!replace) return fixes
  const { node } = replace.literal
  const isInPlace = node.type === 'Literal' || (node.type === 'TemplateLiteral' && !node.expressions.length)
  if (!isInPlace) return []
  const written = code.getText(node)
  return [...fixes, fixer.replaceText(node, stringLike(/^["'`]/.test(written) || !rename ? written : firstString(rename.object, code), replace.text))]
}
