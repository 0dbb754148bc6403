import { collectTags } from '../engine/collect'
import { dedupe } from '../engine/dedupe'
import { merges } from '../engine/merge'
import { byPrecedence, sortByWeight } from '../engine/order'
import { resolve } from '../engine/resolve'
import { isAttributes, isBlank, isFallback, isSetting, type Tag } from '../engine/tag'
import { printProps, printTag } from '../server/print'
import type { AnyHead } from '../types/head'

/** One tag, as one entry gave it. */
export interface ExplainedTag {
  /** The entry's key in `head.entries`, and its name if it has one. Absent for a tag that a hook added. */
  entry?: { id: number, name?: string }
  /** The tag as HTML; for a template, its text. */
  html: string
}

/** A tag that did not win. */
export interface BeatenTag extends ExplainedTag {
  /** Whether the winner kept those of its attributes that it lacks itself. */
  merged: boolean
  cause: 'default' | 'priority' | 'later-entry' | 'later-tag' | 'list'
  reason: string
}

/** How one identity came by its tag. */
export interface ExplainedIdentity {
  identity: string
  /** What is rendered; `null` when the winner removes the tag. */
  html: string | null
  /** Absent when no entry gave the tag, and a plugin or the title template made it. */
  winner?: ExplainedTag
  /** Strongest first. */
  beaten: BeatenTag[]
  reason: string
}

/** Why a head has the tags that it has. It is plain data, and reads as text through `String()`. */
export interface Explanation {
  identities: ExplainedIdentity[]
  toString: () => string
}

function show(tag: Tag): string {
  if (tag.tag === 'templateParams') return Object.keys(tag.props).map(name => `%${name}`).join(' ')
  if (tag.tag === 'titleTemplate') return typeof tag.textContent === 'function' ? '(a function)' : JSON.stringify(tag.textContent || null)
  return isAttributes(tag) ? `<${tag.tag.slice(0, 4)}${printProps(tag.props)}>` : printTag(tag)
}

function label({ entry }: ExplainedTag): string {
  return !entry ? 'a hook' : entry.name ? `${entry.name} (entry ${entry.id})` : `entry ${entry.id}`
}

function whyLost(loser: Tag, winner: Tag): Pick<BeatenTag, 'cause' | 'reason'> {
  if (isFallback(loser)) return { cause: 'default', reason: 'a default loses to every entry' }
  if (loser.identity !== winner.identity) return { cause: 'list', reason: 'it belongs to a value that lost' }
  if (byPrecedence(loser, winner) < 0)
    return { cause: 'priority', reason: `tagPriority ${winner.tagPriority ?? 'unset'} beats ${loser.tagPriority ?? 'unset'}` }
  return loser.origin === winner.origin
    ? { cause: 'later-tag', reason: 'the later tag of an entry wins' }
    : { cause: 'later-entry', reason: 'the later entry wins' }
}

/** The tags that contended for each identity, strongest first. The rest of a list that lost comes behind its first value. */
function groupRivals(tags: Tag[], winners: Map<string, Tag>): Map<string, Tag[]> {
  const groups = new Map<string, Tag[]>()
  const lostItsList = (tag: Tag): boolean => !!tag.list && tag.list !== tag.identity && winners.get(tag.list)?.origin !== tag.origin
  for (const tag of tags) if (!lostItsList(tag) && !groups.get(tag.identity)?.push(tag)) groups.set(tag.identity, [tag])
  for (const rivals of groups.values()) rivals.sort(byPrecedence).reverse()
  for (const tag of tags) if (lostItsList(tag)) groups.get(tag.list!)?.push(tag)
  return groups
}

function toText(identities: ExplainedIdentity[]): string {
  // One line for each tag, and nothing that a terminal would act on.
  const line = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').replace(/^(.{160}).+/u, '$1…')
  return identities.map(({ identity, html, winner, beaten, reason }) => [
    `${line(identity)}: ${line(html ?? '(removed)')}`,
    `  ${line(winner ? `from ${label(winner)}: ${reason}` : reason)}`,
    ...beaten.map(tag => `  ${tag.merged ? 'merges' : 'beats'} ${line(tag.html)} from ${line(label(tag))}: ${line(tag.reason)}`),
  ].join('\n')).join('\n')
}

/**
 * Says, for each identity, which tag and entry won, which they beat, and why.
 * @example
 * console.log(String(explain(head)))
 */
export function explain(head: AnyHead): Explanation {
  const rendered = new Map(resolve(head).map(tag => [tag.identity, tag]))
  const tags = collectTags(head)
  const winners = new Map(sortByWeight(dedupe(tags)).map(tag => [tag.identity, tag]))
  const groups = groupRivals(tags, winners)
  // Prepared tags are shared between heads, so a tag does not know its entry.
  const entries = new Map([...head.entries.values()].flatMap(({ id, options, tags: own }) =>
    own.map(tag => [tag, { id, name: options.rank < 0 ? 'defaults' : options.name }] as const)))
  const source = (tag: Tag): ExplainedTag => ({ entry: entries.get(tag), html: show(tag) })
  const template = winners.get('titleTemplate')?.textContent && `the title template of ${label(source(groups.get('titleTemplate')![0]!))}`

  const identities = [...new Set([...rendered.keys(), ...winners.keys()])].map((identity): ExplainedIdentity => {
    const settled = winners.get(identity)
    // The halves of a meta with a name and a property are rendered as one, under the name's identity.
    const joined = settled?.splitFrom && [...rendered.values()].some(({ splitFrom, props }) => splitFrom === settled.splitFrom && props.name && props.property)
    const final = settled && (joined || isSetting(settled)) ? settled : rendered.get(identity)
    const html = final && (isSetting(final) || !isBlank(final)) ? show(final) : null
    const changer = (identity === 'title' && template) || 'a plugin or hook'
    if (!settled) return { identity, html, beaten: [], reason: `added by ${changer}` }

    const rivals = groups.get(identity)!
    const [winner, ...losers] = rivals as [Tag, ...Tag[]]
    let merged = true
    const beaten = losers.map((tag, index) => {
      merged &&= tag.identity === identity && merges(tag, rivals[index]!)
      return { ...source(tag), merged, ...whyLost(tag, winner) }
    })
    const changed = !final || show(final) !== show(settled) ? `; then changed by ${changer}` : ''
    return { identity, html, winner: source(winner), beaten, reason: (beaten[0]?.reason ?? 'no other entry has it') + changed }
  })
  return Object.defineProperty({ identities }, 'toString', { value: () => toText(identities) })
}
