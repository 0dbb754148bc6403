// Where in the code a problem lies, and what its fix means there.
import type { Node } from 'estree'
import { attributeName, flatKey, metaName, type Problem, textOf } from 'unhead/internal'
import type { Edit } from './edits'
import type { Source } from './pages'
import type { Field, ObjectValue, Value } from './values'

/** The code to underline, and the change that mends it. */
export interface Location {
  node: Node
  edit?: Edit
}

/** The field that stands for an attribute in any spelling, such as `httpEquiv`. */
function findField({ fields }: ObjectValue, names: readonly string[]): Field | undefined {
  return fields.findLast(field => names.some(name => attributeName(field.name) === attributeName(name)))
}

/** The one literal inside a value that has this text. */
function findLiteral(value: Value, text: string): Value | undefined {
  const search = (inner: Value): Value[] => {
    if (inner.kind === 'object') return inner.fields.flatMap(field => search(field.value))
    if (inner.kind === 'list') return inner.items.flatMap(search)
    return inner.kind === 'primitive' && String(inner.value) === text ? [inner] : []
  }
  const [first, second] = search(value)
  return second ? undefined : first
}

/** The fields that fixes have given a new name, by their object and that name. */
const renamed = new WeakMap<Node, Map<string, Node>>()

/** A new name is no fix where the object has that field too, may have it, or gets it from another fix. */
function rename(object: ObjectValue, field: Field, name: string): Edit | undefined {
  const taken = renamed.get(object.node) ?? new Map<string, Node>()
  const isPresent = object.fields.some(other => other !== field && attributeName(other.name) === attributeName(name))
  if (isPresent || object.isOpen || field.node.computed || (taken.get(name) ?? field.node) !== field.node) return
  renamed.set(object.node, taken.set(name, field.node))
  return { rename: { object, field, name } }
}

function locateFlatKey({ tag, fix }: Problem, { parent, field, value }: Source): Location {
  const literal = findLiteral(value, textOf(tag?.props.content))
  const node = literal?.node ?? field.node
  if (!fix?.value || !tag) return { node }
  if (fix.field === 'content') return { node, edit: literal && { replace: { literal, text: fix.value } } }
  // The name of the meta comes from the key, unless it is that of a detail, as in `ogImage: { width }`.
  return flatKey(field.name) === flatKey(metaName(tag.props)) ? { node: field.node.key, edit: rename(parent, field, flatKey(fix.value)) } : { node }
}

function locateInTag({ tag, fix }: Problem, object: ObjectValue, blamed: readonly string[]): Location {
  const field = findField(object, fix ? [fix.field] : blamed)
  if (!field) return { node: object.node, edit: fix?.value && !fix.rename ? { add: { object, name: fix.field, text: fix.value } } : undefined }
  const isItem = field.value.kind === 'list'
  const literal = isItem ? findLiteral(field.value, textOf(tag?.props[field.name])) : field.value
  const node = (isItem && literal?.node) || field.node
  const renaming = fix?.rename ? rename(object, field, fix.rename) : {}
  if (!fix || !renaming) return { node }
  if (!fix.value) return { node, edit: renaming }
  return { node, edit: literal && { ...renaming, replace: { literal, text: fix.value } } }
}

/** Finds a problem in the code. `blamed` names the fields of a tag that the rule is about. */
export function locate(problem: Problem, source: Source, blamed: readonly string[]): Location {
  const { parent, field, value, isFlat } = source
  if (!problem.tag) return { node: field.node.key, edit: problem.fix?.rename ? rename(parent, field, problem.fix.rename) : undefined }
  if (isFlat) return locateFlatKey(problem, source)
  return value.kind === 'object' ? locateInTag(problem, value, blamed) : { node: value.node }
}
