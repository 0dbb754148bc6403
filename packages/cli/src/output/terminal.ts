import { isUrl } from '../input/address'
import type { Finding, Results } from '../types'
import { type Group, groupsByFinding, placeText, sharedFindings } from './groups'
import { plural, totalsOf } from './totals'

/** How many places the terminal lists for a shared finding. */
const MAX_PLACES = 20

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 }

/** Text that cannot move the cursor, recolour the terminal or reverse the line. */
function inert(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function painterFor(stream: NodeJS.WriteStream): (style: keyof typeof STYLES, text: string) => string {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env
  const coloured = !NO_COLOR && (FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : stream.isTTY && TERM !== 'dumb')
  return (style, text) => coloured ? `\u001B[${STYLES[style]}m${text}\u001B[0m` : text
}

/** Writes an error to standard error. */
export function printError(message: string): void {
  process.stderr.write(`${painterFor(process.stderr)('red', '[unhead]')} ${inert(message)}\n`)
}

/** A shared finding's places, as many as are worth reading. */
function placesOf({ occurrences }: Group): string[] {
  const more = occurrences.length - MAX_PLACES
  return [...occurrences.slice(0, MAX_PLACES).map(placeText), ...more > 0 ? [`and ${more.toLocaleString('en')} more, which --json and --report list`] : []]
}

/** Warnings and then notes: first those that pages share, then each page's own behind its `file:line:column`. Last come the totals. */
export function toText(results: Results): string {
  const paint = painterFor(process.stdout)
  const labels = { warn: paint('yellow', 'warning'), info: paint('cyan', 'note') }
  const say = ({ id, severity, message }: Group | Finding): string => `${labels[severity]} ${inert(message)} ${paint('dim', `[${id}]`)}\n`
  const groups = sharedFindings(results.pages)
  const shared = groupsByFinding(groups)
  const blocks = ['warn', 'info'].flatMap(severity => [
    ...groups.filter(group => group.severity === severity).map(group =>
      `${paint('bold', plural(group.pages, 'page') + (group.varies ? ', such as:' : ':'))} ${say(group)}${placesOf(group).map(place => `  ${inert(place)}\n`).join('')}`),
    ...results.pages.map(page => page.findings.filter(finding => finding.severity === severity && !shared.has(finding))
      .map(finding => `${paint('bold', inert(placeText({ page, finding })))} ${say(finding)}`).join('')),
  ])
  const { pages, warnings, notes, errors } = totalsOf(results)
  const parts = [
    warnings ? paint('yellow', plural(warnings, 'warning')) : paint('green', 'no warnings'),
    notes && plural(notes, 'note'),
    errors && paint('red', plural(errors, 'error')),
    results.skipped.length && `${plural(results.skipped.length, results.skipped.some(isUrl) ? 'other file' : 'fragment')} skipped`,
  ]
  return [...blocks.filter(Boolean), ...results.notices.map(notice => `${inert(notice)}\n`), `Checked ${plural(pages, 'page')}: ${parts.filter(Boolean).join(', ')}.\n`].join('\n')
}

/** Counts pages on standard error once a run takes a while: in place on a terminal, and now and then in a log. */
export function createProgress(total: number): Record<'step' | 'end', () => void> {
  const { stderr } = process
  let done = 0
  let due = performance.now() + (stderr.isTTY ? 500 : 2000)
  let shown = false
  function show(): void {
    if (performance.now() < due) return
    due = performance.now() + (stderr.isTTY ? 100 : 5000)
    shown = true
    const text = `Checking… ${done.toLocaleString('en')} of ${plural(total, 'page')}`
    stderr.write(stderr.isTTY ? `\r${text}` : `${text}\n`)
  }
  // A slow server finishes no page for a while.
  const timer = setInterval(show, 500)
  return {
    step() {
      done++
      show()
    },
    end() {
      clearInterval(timer)
      if (shown && stderr.isTTY) stderr.write('\r\u001B[K')
    },
  }
}
