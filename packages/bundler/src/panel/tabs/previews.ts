import { bodyOf, cardOf, contentOf, drawPreviews, findMeta, isNoindex, isRedirect, links, markup, type Markup, urlOf } from 'unhead/internal'
import { shorten } from '../code'
import type { Tab } from '../tab'

/** By a share image's URL: where to load it from, or `false` for nowhere until the user asks. */
const pictures = new Map<string, string | false>()

function parse(text: string | undefined): URL | undefined {
  return text && URL.canParse(text, document.baseURI) ? new URL(text, document.baseURI) : undefined
}

function decodePath(path: string): string {
  try {
    return decodeURI(path)
  }
  catch {
    return path
  }
}

/** An image of the site is mostly named by its production URL, and the dev server has it under the same path. */
async function loadLocalCopy({ href, pathname, search }: URL): Promise<void> {
  // In this mode a redirect to another origin fails, where an `<img>` would follow it.
  const response = await fetch(location.origin + pathname + search, { mode: 'same-origin', headers: { accept: 'image/*' } })
  if (response.ok && response.headers.get('content-type')?.startsWith('image/')) pictures.set(href, URL.createObjectURL(await response.blob()))
}

function drawPicture(image: URL, siteHosts: string[], refresh: () => void): Markup {
  if (!pictures.has(image.href)) {
    pictures.set(image.href, image.protocol === 'data:' && image.href)
    if (siteHosts.includes(image.host)) loadLocalCopy(image).then(refresh, refresh)
  }
  const src = pictures.get(image.href)
  if (src) return markup`<img class="picture" src="${src}" alt="The share image, if it can be loaded" referrerpolicy="no-referrer" tabindex="-1">`
  return markup`<div class="picture absent"><span>${shorten(image.href)}</span>
    ${/^https?:$/.test(image.protocol) && markup`<button class="action" data-action="${image.href}">Load from ${image.host}</button>`}</div>`
}

/** The search result and the share card. */
export const previewsTab: Tab = {
  name: 'Previews',
  act: href => void pictures.set(href, href),
  draw({ page, refresh }) {
    const card = cardOf(page)
    const { host, pathname } = parse(urlOf(links(page, 'canonical')[0])) ?? location
    const shareHost = parse(card.url)?.host ?? host
    const image = parse(card.image)
    return markup`<div class="previews">${drawPreviews({
      title: bodyOf(page.tags.find(({ tag }) => tag === 'title')).trim(),
      description: contentOf(findMeta(page, 'description')) || undefined,
      card,
      host,
      shareHost,
      path: decodePath(pathname),
      unlisted: isNoindex(page) ? 'noindex' : isRedirect(page) ? 'redirect' : undefined,
      picture: image && drawPicture(image, [location.host, host, shareHost], refresh),
    })}</div>`
  },
}
