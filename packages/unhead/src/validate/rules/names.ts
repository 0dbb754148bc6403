/** The metas that an unknown name is compared with, and real ones that merely look like those. */
export const META_NAMES = `
  description keywords author creator publisher published generator robots googlebot googlebot-news bingbot referrer
  viewport theme-color color-scheme application-name format-detection mobile-web-app-capable google-site-verification
  apple-itunes-app apple-mobile-web-app-capable apple-mobile-web-app-title apple-mobile-web-app-status-bar-style
  content-security-policy content-type refresh x-ua-compatible fediverse:creator fb:app_id fb:admins fb:pages
  og:title og:description og:type og:url og:site_name og:determiner og:locale og:locale:alternate og:updated_time
  og:image og:image:url og:image:secure_url og:image:type og:image:width og:image:height og:image:alt
  og:video og:video:url og:video:secure_url og:video:type og:video:width og:video:height og:video:alt og:video:tag
  og:audio og:audio:url og:audio:secure_url og:audio:type
  article:author article:publisher article:section article:tag article:published_time article:modified_time
  article:expiration_time book:author book:isbn book:release_date book:tag
  profile:first_name profile:last_name profile:username profile:gender
  twitter:card twitter:title twitter:description twitter:site twitter:site:id twitter:creator twitter:creator:id
  twitter:image twitter:image:alt twitter:image:src twitter:image:url twitter:url twitter:domain twitter:dnt twitter:data
  twitter:label twitter:player twitter:player:width twitter:player:height twitter:player:stream
`

/** The same for a link's `rel`. */
export const LINK_RELATIONS = `
  canonical alternate stylesheet preload modulepreload prefetch preconnect dns-prefetch prerender manifest
  apple-touch-icon apple-touch-icon-precomposed
`

/** Whether a list of names, each of which follows a space, has this one. */
export function isListedIn(list: string, name: string): boolean {
  return /^\S+$/.test(name) && (list.includes(` ${name} `) || list.includes(` ${name}\n`))
}

/** Whether at most `edits` insertions, deletions, changes or swaps of neighbours turn one word into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true
  if (!edits || Math.abs(a.length - b.length) > edits) return false
  let same = 0
  while (a[same] === b[same]) same++
  const skipping = (inA: number, inB: number): boolean => isWithin(edits - 1, a.slice(same + inA), b.slice(same + inB))
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && skipping(2, 2))
}

/** The name in a list that an unknown name is a letter or two away from. */
export function closest(list: string, name: string): string | undefined {
  // Numbered names, such as `twitter:label2`, are their own.
  if (!name || isListedIn(list, name.replace(/\d+$/, ''))) return
  const known = list.split(/\s+/).filter(other => other[0] === name[0])
  return known.find(other => isWithin(1, name, other)) ?? known.find(other => other.length > 10 && isWithin(2, name, other))
}
