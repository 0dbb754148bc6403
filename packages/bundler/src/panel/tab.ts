import { markup, type Markup, type Page } from 'unhead/internal'
import type { Finding } from './findings'

/** What a tab is drawn from. */
export interface Context {
  page: Page
  findings: Finding[]
  /** Draws the panel again, for a tab that has waited for something. */
  refresh: () => void
}

/** One tab of the panel. */
export interface Tab {
  name: string
  /** Called only while the tab shows. */
  draw: (context: Context) => Markup
  /** Hears of a click on one of its buttons that has `data-action`, with that value. */
  act?: (action: string) => void
}

/** What a tab says when it has nothing to list. */
export function drawEmpty(title: string, hint: string): Markup {
  return markup`<div class="empty"><p><b>${title}</b></p><p>${hint}</p></div>`
}

/** A list under a heading, or nothing if it has no rows. */
export function drawSection(title: string, rows: Markup[]): Markup | false {
  return rows.length > 0 && markup`<h2>${title}</h2><ul class="rows">${rows}</ul>`
}
