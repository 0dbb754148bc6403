import { readFileSync, statSync } from 'node:fs'
import type { Content, Source } from '../types'

const MAX_REDIRECTS = 20
const MAX_BYTES = 32 * 1024 * 1024
const TOO_LARGE = 'The page is larger than the limit of 32 MB. Split it, or leave it out.'

function readFile(path: string): Content {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('It is not a regular file. Save the page to one.')
  if (stats.size > MAX_BYTES) throw new Error(TOO_LARGE)
  return { bytes: readFileSync(path) }
}

function toWebUrl(text: string, base?: string): string {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error(base ? `It redirects to "${text}", which is not an http or https URL. Repair the redirect.` : 'It is not a valid http or https URL. Check its spelling.')
  url.hash = ''
  return url.href
}

/** Whether an `X-Robots-Tag` header keeps the page from all crawlers or from Google's. */
function saysNoindex(header: string): boolean {
  let crawler = ''
  return header.toLowerCase().split(',').some((part) => {
    const [, name, directive] = /^\s*(?:(?!max-|unavailable_after)([a-z-]+):)?(.*)/.exec(part)!
    crawler = name ?? crawler
    return /^(?:googlebot)?$/.test(crawler) && /^(?:noindex|none)\b/.test(directive!.trim())
  })
}

async function readResponse({ ok, status, headers, body }: Response, url: string): Promise<Content> {
  const type = headers.get('content-type') ?? ''
  if (!ok) throw new Error(`The server answered with HTTP ${status}. Check the URL and the server.`)
  if (type && !/html/i.test(type)) throw new Error(`The server sent ${type}, not HTML. Give the URL of a page.`)
  if (Number(headers.get('content-length')) > MAX_BYTES) throw new Error(TOO_LARGE)
  const chunks: Uint8Array[] = []
  let size = 0
  // The header may be absent, or count compressed bytes.
  for await (const chunk of body ?? []) {
    if ((size += chunk.length) > MAX_BYTES) throw new Error(TOO_LARGE)
    chunks.push(chunk)
  }
  return { bytes: Buffer.concat(chunks), url, type, noindex: saysNoindex(headers.get('x-robots-tag') ?? '') }
}

async function follow(start: string, signal: AbortSignal): Promise<Content> {
  const visited = new Set<string>()
  let url = toWebUrl(start)
  while (visited.size <= MAX_REDIRECTS) {
    if (visited.has(url)) throw new Error(`It ends in a redirect loop at ${url}. Repair the redirects.`)
    visited.add(url)
    const response = await fetch(url, { signal, redirect: 'manual', headers: { 'accept': 'text/html,application/xhtml+xml', 'user-agent': 'unhead-check' } })
    const location = response.headers.get('location')
    if (location === null || ![301, 302, 303, 307, 308].includes(response.status)) return readResponse(response, url)
    await response.body?.cancel()
    // Headers arrive as Latin-1, but browsers take this one as UTF-8.
    url = toWebUrl(Buffer.from(location, 'latin1').toString(), url)
  }
  throw new Error(`It redirects more than ${MAX_REDIRECTS} times, probably in a redirect loop. Repair the redirects.`)
}

/** Reads a file, or fetches a URL and its redirects and nothing else. Throws with the reason if it cannot. */
export async function readSource({ name, folder }: Source, timeout: number): Promise<Content> {
  if (folder) return readFile(name)
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(new Error(`It timed out after ${timeout} s. Check the server, or raise --timeout.`)), timeout * 1000)
  try {
    return await follow(name, controller.signal)
  }
  finally {
    clearTimeout(timer)
    // Lets go of a body that was not read to its end.
    controller.abort()
  }
}
