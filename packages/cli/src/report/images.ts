import { readFileSync, statSync } from 'node:fs'
import { extname, join, sep } from 'node:path'
import { markup, type Markup } from 'unhead/internal'
import { realPath } from '../input/find'
import { decodePath, isStandIn, type Located, resolveLink } from '../site/locate'

const TYPES: Record<string, string> = { '.png': 'png', '.jpg': 'jpeg', '.jpeg': 'jpeg', '.gif': 'gif', '.webp': 'webp', '.avif': 'avif', '.svg': 'svg+xml' }

/** How many bytes of images one report holds. */
const BUDGET = 16 * 1024 * 1024

/** The file behind a URL, if it lies inside the page's site folder. */
function fileOf({ page: { folder }, address, root }: Located, url: URL): string | undefined {
  const start = new URL(`${root ?? address.origin}/`)
  if (!folder || url.host !== start.host || !url.pathname.startsWith(start.pathname)) return
  const file = realPath(join(folder, decodePath(url.pathname.slice(start.pathname.length))))
  return file.startsWith(join(realPath(folder), sep)) ? file : undefined
}

/** Makes the picture of each share card. A file of the site is embedded, once; a remote one is shown only on request. */
export function createPictures(remote: boolean): (located: Located) => Markup | undefined {
  const embedded = new Map<string, string>()
  let left = BUDGET

  function embed(located: Located, url: URL): Markup | undefined {
    const file = fileOf(located, url)
    const type = file && TYPES[extname(file).toLowerCase()]
    if (!file || !type) return
    let style: Markup | undefined
    if (!embedded.has(file)) {
      const stats = statSync(file)
      if (!stats.isFile() || stats.size > left) return
      const name = `image-${embedded.size}`
      style = { html: `<style>.${name}{background-image:url(data:image/${type};base64,${readFileSync(file, 'base64')})}</style>` }
      left -= stats.size
      embedded.set(file, name)
    }
    return markup`${style}<div class="picture ${embedded.get(file)}" role="img" aria-label="Share image"></div>`
  }

  return (located) => {
    const { image } = located.page.card
    if (!image) return
    const url = resolveLink(located, image)
    try {
      const picture = url && embed(located, url)
      if (picture) return picture
    }
    catch {
      // The site has no such file, though its server may.
    }
    if (remote && url && /^https?:$/.test(url.protocol) && !isStandIn(url.host))
      return markup`<img class="picture" src="${url.href}" alt="Share image" loading="lazy" referrerpolicy="no-referrer">`
    return markup`<div class="picture absent"><b>Image not loaded</b><span>${image.slice(0, 200)}</span>${!remote && markup`<span>Add --remote-images to show it.</span>`}</div>`
  }
}
