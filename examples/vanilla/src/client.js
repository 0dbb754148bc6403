import { createHead } from 'unhead/client'
import { createPlugins, usePageHead, useSiteHead } from './head.js'
import { showLiveHead } from './live-head.js'
import { findPage, renderPage } from './pages.js'

const head = createHead({ plugins: createPlugins(location.origin) })

// Held, the head first meets the document when it has every entry that the server had, and finds nothing to change.
const hydrate = head.hold()
useSiteHead(head)
let leavePage = usePageHead(head, findPage(location.pathname))
let shownPath = location.pathname
hydrate()

function showPage() {
  if (location.pathname === shownPath) return
  shownPath = location.pathname
  const page = findPage(shownPath)
  // One write for the whole navigation: a tag that both pages have keeps its element.
  const release = head.hold()
  leavePage()
  leavePage = usePageHead(head, page)
  release()
  document.querySelector('#app').innerHTML = renderPage(page)
  document.querySelector('h1').focus()
}

addEventListener('popstate', showPage)
addEventListener('click', (event) => {
  const link = event.target.closest('nav a')
  if (!link || event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  if (link.href !== location.href) history.pushState(null, '', link.href)
  showPage()
})

showLiveHead(document.querySelector('#live-head'))
