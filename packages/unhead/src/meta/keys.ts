/** The meta that a flat key stands for. */
export interface MetaKey {
  readonly key: string
  readonly attribute: 'name' | 'property' | 'http-equiv'
  /** The value of that attribute, such as `og:image:width`. */
  readonly name: string
  /** The flat key of the media that this meta is or describes, such as `ogImage`. */
  readonly media: string | undefined
  /** Whether it describes that media, rather than being its address. */
  readonly isDetail: boolean
  /** For media, the names of the metas that its object's fields have stood for. */
  details: Map<string, string> | undefined
}

/** The words of a key are joined by `:` in these namespaces, and by `-` elsewhere. */
const NAMESPACES = /^(?:(article|book|fb|og|payment|profile)|fediverse|twitter)[A-Z:]/

const PRAGMAS = /^(?:accept-ch|content-(?:language|security-policy|type)|default-style|origin-trial|refresh|x-dns-prefetch-control|x-ua-compatible)$/

/** The metas that own the structured properties after them. */
const MEDIA = /^(?:og:(?:audio|image|video)|twitter:(?:image|player))(?=:|$)/

/** The names that those rules cannot spell. Each one's key is its `flatKey`, so the table reads both ways. */
const IRREGULAR_NAMES = [
  'article:expiration_time',
  'article:modified_time',
  'article:published_time',
  'book:release_date',
  'fb:app_id',
  'msapplication-Config',
  'msapplication-TileColor',
  'msapplication-TileImage',
  'og:audio:secure_url',
  'og:image:secure_url',
  'og:video:secure_url',
  'og:site_name',
  'og:updated_time',
  'payment:expires_at',
  'payment:success_url',
  'profile:first_name',
  'profile:last_name',
]

/** Spellings of keys, never values. Once full, further keys are worked out each time. */
const spellings = new Map<string, MetaKey>()
const MAX_SPELLINGS = 512
const MAX_CACHED_LENGTH = 64

/** The flat key of a meta's name: `fb:app_id` gives `fbAppId`. */
export function flatKey(name: string): string {
  return name.replace(/[-:_](.)/g, (_, letter: string) => letter.toUpperCase())
}

/** A camelCase key in lower case, with `separator` between its words. */
export function separateWords(key: string, separator: string): string {
  return key.replace(/\B[A-Z]/g, `${separator}$&`).toLowerCase()
}

function spell(key: string): MetaKey {
  const namespace = NAMESPACES.exec(key)
  // The first and last letters rule most of them out, and spelling them all would slow a page's start.
  const name = IRREGULAR_NAMES.find(irregular => irregular === key || (irregular.at(-1) === key.at(-1) && irregular[0] === key[0] && flatKey(irregular) === key))
    // Open Graph defines `og:image:url` as `og:image`, and crawlers look for the latter.
    ?? separateWords(key.replace(/^(og(?:Audio|Image|Video))Url$/, '$1'), namespace ? ':' : '-')
  const root = MEDIA.exec(name)?.[0]
  return {
    key,
    attribute: namespace?.[1] ? 'property' : PRAGMAS.test(name) ? 'http-equiv' : 'name',
    name,
    media: root && flatKey(root),
    isDetail: name !== root,
    details: undefined,
  }
}

/** The meta that a flat key stands for; an unknown key follows the same rules as the known ones. */
export function metaKey(key: string): MetaKey {
  let found = spellings.get(key)
  if (!found) {
    found = spell(key)
    if (spellings.size < MAX_SPELLINGS && key.length <= MAX_CACHED_LENGTH) spellings.set(key, found)
  }
  return found
}

/** The name of the meta for a field of a media object: `secureUrl` of `ogImage` gives `og:image:secure_url`. */
export function detailName(media: MetaKey, field: string): string {
  const known = media.details ??= new Map<string, string>()
  const name = known.get(field) ?? metaKey(media.key + field.charAt(0).toUpperCase() + field.slice(1)).name
  if (known.size < 16 && field.length <= MAX_CACHED_LENGTH && !known.has(field)) known.set(field, name)
  return name
}
