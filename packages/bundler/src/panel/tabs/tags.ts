import { type HeadWithScripts, markup, type Markup, type Tag } from 'unhead/internal'
import { type BeatenTag, explain, type ExplainedIdentity, type ExplainedTag } from 'unhead/validate'
import { drawElement, shorten } from '../code'
import { listLiveTags } from '../elements'
import { readState } from '../heads'
import { drawSource, type Source, sourceOfEntry } from '../sources'
import { drawEmpty, drawSection, type Tab } from '../tab'

/** What one head says about one identity. */
interface Outcome extends ExplainedIdentity {
  head: HeadWithScripts
}

/** By a head's resolved tags. `explain` runs the head's hooks, so it is called once for each DOM pass at most. */
const explained = new WeakMap<readonly Tag[], Outcome[]>()
const latest = new WeakMap<HeadWithScripts, Outcome[]>()

/** Leaves out the entries that give `<html>` or `<body>` no attribute, as every `<Helmet>` does. */
function withoutEmpty(outcome: ExplainedIdentity): ExplainedIdentity {
  const isEmpty = (tag?: ExplainedTag): boolean => tag?.html === '<html>' || tag?.html === '<body>'
  const beaten = outcome.beaten.filter(tag => !isEmpty(tag))
  return isEmpty(outcome.winner) && beaten[0]?.merged ? { ...outcome, winner: beaten[0], beaten: beaten.slice(1) } : { ...outcome, beaten }
}

function explainHead(head: HeadWithScripts): Outcome[] {
  const { identities } = explain(head)
  // A title that no entry gave comes from the template.
  const template = identities.find(({ identity }) => identity === 'titleTemplate')?.winner
  return identities.map(withoutEmpty).map(outcome => ({ ...outcome, head, winner: outcome.winner ?? (outcome.identity === 'title' ? template : undefined) }))
}

function outcomesOf(head: HeadWithScripts, tags: readonly Tag[]): Outcome[] {
  // A head that is held has entries that the document does not show yet.
  if (!head.dirty && !explained.has(tags)) explained.set(tags, explainHead(head))
  return latest.set(head, explained.get(tags) ?? latest.get(head) ?? []).get(head)!
}

function sourceIn({ head }: Outcome, tag: ExplainedTag | undefined): Source {
  return sourceOfEntry(tag?.entry && head.entries.get(tag.entry.id)) ?? { name: 'a plugin or hook' }
}

function drawLoser(outcome: Outcome, tag: Omit<BeatenTag, 'cause'>): Markup {
  return markup`<li>
    <p><span class="badge ${tag.merged ? 'info' : 'bad'}">${tag.merged ? 'Merged' : 'Lost'}</span> <code>${shorten(tag.html)}</code>
    <span class="why">${!tag.merged && tag.reason}</span></p>${drawSource(sourceIn(outcome, tag))}</li>`
}

/** `others` are the other heads that have the same identity. */
function drawRow(tag: Markup, outcome: Outcome, others: Outcome[] = []): Markup {
  const change = outcome.winner && /(?:added|changed) by .*?(?= of |$)/.exec(outcome.reason)?.[0]
  const losers = [
    ...outcome.beaten.map(loser => drawLoser(outcome, loser)),
    ...others.map(other => drawLoser(other, { ...other.winner, html: other.html ?? '', merged: other.identity.endsWith('Attrs'), reason: 'the tag of another head on this page wins' })),
  ]
  const hasWon = others.length > 0 || outcome.beaten.some(({ merged }) => !merged)
  return markup`<li><p>${hasWon && markup`<span class="badge good">Won</span> `}${tag} <span class="why">${change}</span></p>
    ${drawSource(sourceIn(outcome, outcome.winner))}${losers.length > 0 && markup`<ul class="losers">${losers}</ul>`}</li>`
}

/** Every tag in the order of the document, with its source and the tags that it beat. */
export const tagsTab: Tab = {
  name: 'Tags',
  draw() {
    const { heads } = readState()
    const outcomes = [...heads].flatMap(([head, tags]) => outcomesOf(head, tags))
    const byIdentity = new Map<string, Outcome[]>()
    for (const outcome of outcomes) byIdentity.set(outcome.identity, [...byIdentity.get(outcome.identity) ?? [], outcome])

    const shown = listLiveTags().map(({ element, own }) => {
      const rivals = (own && byIdentity.get(own.identity)) ?? []
      const winner = rivals.find(({ head }) => heads.get(head)!.includes(own!)) ?? rivals.at(-1)
      if (winner) return drawRow(drawElement(element), winner, rivals.filter(other => other !== winner))
      return markup`<li><p>${drawElement(element)}</p>${!own && markup`<span class="source" title="No entry in this browser has it: it came with the HTML, or from another script">the page</span>`}</li>`
    })
    const removed = outcomes.filter(({ html }) => html === null).map(outcome => drawRow(markup`<code class="tag">${shorten(outcome.winner?.html ?? outcome.identity)}</code>`, outcome))
    const settings = outcomes.filter(({ identity }) => identity === 'titleTemplate' || identity === 'templateParams')
      .map(outcome => drawRow(markup`<code class="tag"><b>${outcome.identity}</b> <bdi class="value">${shorten(outcome.html ?? '')}</bdi></code>`, outcome))
    if (!shown.length && !outcomes.length) return drawEmpty('No tags', 'Add some with useHead() or useSeoMeta().')
    return markup`<ol class="rows">${shown}</ol>${drawSection('Removed or left empty', removed)}${drawSection('Templates', settings)}`
  },
}
