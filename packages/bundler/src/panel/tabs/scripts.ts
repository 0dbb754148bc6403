import { markup } from 'unhead/internal'
import type { UseScriptStatus } from 'unhead/types'
import { shorten } from '../code'
import { listScripts } from '../heads'
import { drawSource, sourceOfScript } from '../sources'
import { drawEmpty, type Tab } from '../tab'

const COLOURS: Record<UseScriptStatus, string> = { awaitingLoad: '', loading: 'info', loaded: 'good', error: 'bad', removed: '' }

/** The status of each script of `useScript`. */
export const scriptsTab: Tab = {
  name: 'Scripts',
  draw() {
    const rows = listScripts().map(script => markup`<li>
      <p><span class="badge ${COLOURS[script.status]}">${script.status}</span> <code>${shorten(script.src ?? script.id)}</code>
      <span class="why">${!!script.src && script.src !== script.id && shorten(script.id)}</span></p>${drawSource(sourceOfScript(script))}</li>`)
    return rows.length ? markup`<ul class="rows">${rows}</ul>` : drawEmpty('No scripts', 'Those that you load with useScript() show here, with their status.')
  },
}
