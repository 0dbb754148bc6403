import { markup, type Markup } from 'unhead/internal'
import { type DevServer, openInEditor } from './editor'
import { readLivePage } from './elements'
import { findProblems } from './findings'
import { fill, trust } from './html'
import { STYLE } from './style'
import { type Context, drawEmpty, type Tab } from './tab'
import { findingsTab } from './tabs/findings'
import { previewsTab } from './tabs/previews'
import { schemaTab } from './tabs/schema'
import { scriptsTab } from './tabs/scripts'
import { servedTab } from './tabs/served'
import { tagsTab } from './tabs/tags'

const TABS = [tagsTab, previewsTab, findingsTab, schemaTab, scriptsTab, servedTab]

const FRAME = markup`<button id="toggle" aria-controls="panel"><code aria-hidden="true">&lt;head&gt;</code><span class="count"></span></button>
  <section id="panel" role="dialog" aria-label="Unhead devtools" lang="en" hidden>
    <header>
      <div role="tablist">${TABS.map((tab, index) => markup`<button role="tab" id="tab-${index}" aria-controls="content">${tab.name}${tab === findingsTab && markup`<span class="count"></span>`}</button>`)}</div>
      <button id="close" aria-label="Close" title="Close (Esc)">×</button>
    </header>
    <div id="content" role="tabpanel" tabindex="0"></div>
  </section>`

/** Events that the app's own shortcuts and click-outside handlers should not see. */
const OWN_EVENTS = ['click', 'keydown', 'keyup', 'mousedown', 'pointerdown']

function drawTab(tab: Tab, context: Context): Markup {
  try {
    return tab.draw(context)
  }
  catch (error) {
    // `explain` runs the app's hooks.
    return drawEmpty('This could not be read', String(error))
  }
}

/** Makes the button and the panel, and returns the function that brings them up to date and into the document. */
export function createPanel(server: DevServer): () => void {
  const host = document.createElement('unhead-devtools')
  const root = host.attachShadow({ mode: 'open' })
  // Unlike a `<style>`, this needs no nonce.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(STYLE)
  root.adoptedStyleSheets = [sheet]
  root.innerHTML = trust(FRAME.html)
  const toggle = root.getElementById('toggle')!
  const panel = root.getElementById('panel')!
  const content = root.getElementById('content')!
  const tabButtons = [...root.querySelectorAll<HTMLElement>('[role=tab]')]
  let current = 0

  function refresh(): void {
    // Beside the body, which an app may hydrate, replace or style by its children.
    if (!host.isConnected) document.documentElement.append(host)
    const page = readLivePage()
    const findings = findProblems(page)
    const warnings = findings.filter(({ severity }) => severity === 'warn').length
    toggle.ariaLabel = `Unhead devtools: ${warnings} ${warnings === 1 ? 'warning' : 'warnings'}`
    toggle.ariaExpanded = `${!panel.hidden}`
    for (const count of root.querySelectorAll('.count')) {
      count.textContent = `${warnings}`
      count.classList.toggle('warn', warnings > 0)
    }
    if (panel.hidden) return
    tabButtons.forEach((button, index) => Object.assign(button, { ariaSelected: `${index === current}`, tabIndex: index === current ? 0 : -1 }))
    content.setAttribute('aria-labelledby', `tab-${current}`)
    fill(content, drawTab(TABS[current]!, { page, findings, refresh }).html)
  }

  function open(index: number): void {
    if (index !== current) content.scrollTop = 0
    current = index
    panel.hidden = false
    refresh()
    tabButtons[index]!.focus()
  }

  function close(): void {
    panel.hidden = true
    refresh()
    toggle.focus()
  }

  function press(button: HTMLElement): void {
    const { open: place, focus, action } = button.dataset
    if (button.role === 'tab') open(tabButtons.indexOf(button))
    else if (button === toggle && panel.hidden) open(current)
    else if (button === toggle || button.id === 'close') close()
    else if (place) void openInEditor(server, place)
    else if (focus) root.getElementById(focus)?.focus()
    else if (action) {
      TABS[current]!.act?.(action)
      refresh()
    }
  }

  root.addEventListener('click', ({ target }) => {
    const button = target instanceof Element && target.closest('button')
    if (button) press(button)
  })
  host.addEventListener('keydown', (event) => {
    const steps: Record<string, number> = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }
    const next = root.activeElement?.role === 'tab' && !event.altKey && !event.metaKey ? steps[event.key] : undefined
    if (next !== undefined) open((next + TABS.length) % TABS.length)
    else if (event.key === 'Escape' && !panel.hidden) close()
    else return
    event.preventDefault()
  })
  for (const name of OWN_EVENTS) host.addEventListener(name, event => event.stopPropagation())
  return refresh
}
