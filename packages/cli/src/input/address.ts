// URLs as people type them, and the logins in them, which are taken out before anything can print them.
import { existsSync } from 'node:fs'
import { unescape } from 'node:querystring'

const SCHEME = /^[a-z][\w+.-]+:\/\//i

/** Without a scheme, only a port, a login, `localhost` or an IP address tells a URL from a path. */
const BARE = /^(?:[^/\\:]+:(?![/\\]).*@[\w.-]+(?::\d+)?|(?:localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\])(?::\d+)?|[a-z][\w.-]+(?<!\.html?):\d+)(?:[/?#]|$)/i

/** A host on the user's own machine or network, which seldom has a certificate. */
const LOCAL = /^(?:[^.]+|[\d.]+|.+\.(?:localhost|local|test))$/

/** One argument of the command. */
export interface Input {
  /** A path, or a URL with its scheme and without a login. */
  name: string
  /** The `Authorization` header for the login that it had. */
  authorization?: string
}

/** Whether an input is a URL, once `parseInput` has read it. */
export function isUrl(name: string): boolean {
  return SCHEME.test(name)
}

function withScheme(text: string): string {
  if (isUrl(text) || !BARE.test(text) || existsSync(text)) return text
  const { hostname = '' } = URL.parse(`http://${text}`) ?? {}
  return `${LOCAL.test(hostname) && !/:443(?:[/?#]|$)/.test(text) ? 'http' : 'https'}://${text}`
}

/** Whether a `/`, `?` or `#` in a password has ended the host early, so that a parser takes the user for the host. */
function hasBrokenLogin(text: string, url: URL | null): boolean {
  if (!url) return text.includes('@')
  const rest = /^[^/]*\/\/[^/?#]*:[^/?#]*([/?#].*)/s.exec(text)?.[1] ?? ''
  const isName = /^(?!localhost$)[^.[]+$/.test(url.hostname)
  return /#.*@/s.test(rest) || (/[^/]@/.test(rest) && (isName || (!!url.username && !/\?/.test(rest)) || /^[^/]*\/\/[^/?#]*:[/?#]/.test(text)))
}

/** A URL without its login, even if it does not parse. Any other text stays as it is. */
export function withoutLogin(given: string): string {
  const text = withScheme(given.trim())
  if (!isUrl(text)) return given
  const url = URL.parse(text)
  if (hasBrokenLogin(text, url)) return text.replace(/\/\/.*@/s, '//')
  if (!url?.username && !url?.password) return text
  url.username = url.password = ''
  return url.href
}

/** Reads an argument that may be a URL. */
export function parseInput(given: string): Input {
  const [text, name] = [withScheme(given.trim()), withoutLogin(given)]
  if (!isUrl(text)) return { name }
  const url = URL.parse(text)
  if (hasBrokenLogin(text, url)) throw new Error(`Cannot read the URL or the login of ${name}. In a password, write / as %2F, ? as %3F and # as %23.`)
  const login = url && (url.username || url.password) && `${unescape(url.username)}:${unescape(url.password)}`
  return { name, authorization: login ? `Basic ${Buffer.from(login).toString('base64')}` : undefined }
}
