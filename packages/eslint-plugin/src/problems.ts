import type { SourceCode } from 'eslint'
import type { CallExpression } from 'estree'
import { label, type Page, type Problem } from 'unhead/internal'
import { findHeadCall } from './calls'
import { LEAST, MOST } from './guesses'
import { partsOf, type Source } from './pages'
import { readValue } from './values'

interface GuessedPart {
  least: Page
  most: Page
  sourceOf: (tag: Problem['tag']) => Source | undefined
}

/** All rules share one reading of a call. */
const readings = new WeakMap<CallExpression, GuessedPart[]>()

function readCall(node: CallExpression, code: SourceCode): GuessedPart[] {
  const call = findHeadCall(node, code)
  if (!call) return []
  const [input, options] = [call.input, call.options].map(argument => argument && readValue(argument, code))
  return partsOf(input, options, call.isFlat).map(({ pageFor, sourceOf }) => ({ least: pageFor(LEAST), most: pageFor(MOST), sourceOf }))
}

/** A message without the tag that it starts with, which may show a guess. */
function complaintOf({ message, tag }: Problem): string {
  return tag ? message.replace(label(tag), '') : message
}

/** The problems that a rule finds in a call, whatever the values that the code leaves open. */
export function findProblems(node: CallExpression, code: SourceCode, check: (page: Page) => Problem[]): { problem: Problem, source: Source }[] {
  if (!readings.has(node)) readings.set(node, readCall(node, code))
  return readings.get(node)!.flatMap(({ least, most, sourceOf }) => check(least).flatMap((problem) => {
    const source = sourceOf(problem.tag)
    const isCertain = check(most).some(other => sourceOf(other.tag)?.value === source?.value && complaintOf(other) === complaintOf(problem))
    return source && isCertain ? [{ problem, source }] : []
  }))
}
