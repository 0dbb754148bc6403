/** Keeps a list showing the elements of the document's head, and marks those of the last change. */
export function showLiveHead(list) {
  let shown

  function show() {
    const lines = [...document.head.children].map(element => element.outerHTML)
    list.replaceChildren(...lines.map((line) => {
      const item = document.createElement('li')
      item.textContent = line
      if (shown && !shown.includes(line)) item.className = 'changed'
      return item
    }))
    shown = lines
  }

  show()
  new MutationObserver(show).observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
}
