/** The metas whose names are worth comparing a stranger with, and real ones that merely look like those. */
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
