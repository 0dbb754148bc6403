import { markup } from 'unhead/internal'
import { drawSource, sourceOfTag } from '../sources'
import { drawEmpty, type Tab } from '../tab'

/** What the rules find. */
export const findingsTab: Tab = {
  name: 'Findings',
  draw({ findings }) {
    if (!findings.length) return drawEmpty('Nothing found', 'The head passes every rule.')
    return markup`<ul class="rows">${findings.map(({ id, title, severity, message, tag }) => markup`<li>
      <p><span class="badge ${severity}">${severity === 'warn' ? 'Warning' : 'Note'}</span> <b>${title}</b></p>
      ${drawSource(sourceOfTag(tag))}<p class="wide">${message} <code class="why">${id}</code></p></li>`)}</ul>`
  },
}
