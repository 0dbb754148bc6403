// Requests go through `node:http`, because `fetch` joins repeated headers and refuses more than 16 kB of them.
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { brotliDecompressSync, inflateRawSync, unzipSync } from 'node:zlib'
import { withoutLogin } from './address'

const MAX_REDIRECTS = 20

/** As many bytes of headers as Chromium takes. */
const MAX_HEADER_BYTES = 256 * 1024

/** What all the requests of a run have in common. */
export interface Client {
  /** In seconds, for one URL with its redirects and its body. */
  timeout: number
  /** The user's headers and login, by the origin that they were given for. */
  headers: Map<string, Record<string, string>>
}

/** One URL to fetch. */
export interface Request<Result> {
  url: string
  accept: string
  /** Whether a redirect to another origin is an error. */
  staysOnOrigin: boolean
  /** Gets the last response, and its URL. */
  read: (response: IncomingMessage, url: string) => Promise<Result>
}

function toWebUrl(text: string, base?: URL): URL {
  const url = URL.parse(text, base?.href)
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error(base ? `It redirects to "${withoutLogin(text)}", which is not an http or https URL. Repair the redirect.` : 'It is not a valid http or https URL. Check its spelling.')
  url.hash = url.username = url.password = ''
  return url
}

function send(url: URL, headers: http.OutgoingHttpHeaders, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).get(url, { headers, signal, maxHeaderSize: MAX_HEADER_BYTES }, resolve).on('error', reject)
    request.maxHeadersCount = 0
  })
}

async function follow<Result>({ url: start, accept, staysOnOrigin, read }: Request<Result>, client: Client, signal: AbortSignal): Promise<Result> {
  const visited = new Set<string>()
  let url = toWebUrl(start)
  const { origin } = url
  while (visited.size <= MAX_REDIRECTS) {
    if (visited.has(url.href)) throw new Error(`It ends in a redirect loop at ${url.href}. Repair the redirects.`)
    if (staysOnOrigin && url.origin !== origin) throw new Error(`It redirects to ${url.href}, on another origin. Check that origin instead.`)
    visited.add(url.href)
    const own = url.origin === origin ? client.headers.get(origin) : undefined
    const response = await send(url, { accept, 'accept-encoding': 'gzip, deflate, br', 'user-agent': 'unhead-check', ...own }, signal)
    const { location } = response.headers
    if (location === undefined || ![301, 302, 303, 307, 308].includes(response.statusCode!)) return read(response, url.href)
    response.destroy()
    url = toWebUrl(headerText(location), url)
  }
  throw new Error(`It redirects more than ${MAX_REDIRECTS} times, probably in a redirect loop. Repair the redirects.`)
}

/** Headers arrive as Latin-1, but browsers take the URLs in them as UTF-8. */
export function headerText(value: string): string {
  return Buffer.from(value, 'latin1').toString()
}

/** Fetches a URL and its redirects. The user's headers go to the origin of that URL, and to no other. */
export async function fetchUrl<Result>(request: Request<Result>, client: Client): Promise<Result> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), client.timeout * 1000)
  try {
    return await follow(request, client, controller.signal)
  }
  catch (error) {
    throw controller.signal.aborted ? new Error(`It timed out after ${client.timeout} s. Check the server, or raise --timeout.`) : error
  }
  finally {
    clearTimeout(timer)
    // Lets go of a body that was not read to its end.
    controller.abort()
  }
}

/** Throws unless a response is a success. */
export function checkStatus({ statusCode = 0 }: IncomingMessage, url: string): void {
  if (statusCode === 401) throw new Error(`The server answered with HTTP 401. Give ${new URL(url).origin} a valid login, in its URL or with --header.`)
  if (statusCode < 200 || statusCode > 299) throw new Error(`The server answered with HTTP ${statusCode}. Check the URL and the server.`)
}

/** The error for content past a limit. */
export function tooLarge(megabytes: number): Error {
  return new Error(`It is larger than the limit of ${megabytes} MB. Split it, or leave it out.`)
}

/** Undoes one content coding, up to a limit. */
export function decompress(bytes: Buffer, coding: string, megabytes: number): Buffer {
  // Some servers send deflate without its zlib header, whose low four bits are 8.
  const undo = coding === 'br' ? brotliDecompressSync : coding === 'deflate' && bytes[0]! % 16 !== 8 ? inflateRawSync : unzipSync
  try {
    return undo(bytes, { maxOutputLength: megabytes * 2 ** 20 })
  }
  catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(megabytes)
  }
  throw new Error(`It is not valid ${coding} data. Check the server's compression.`)
}

/** The body of a response, decompressed. */
export async function readBody(response: IncomingMessage, megabytes: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > megabytes * 2 ** 20) throw tooLarge(megabytes)
    chunks.push(chunk)
  }
  const codings = (size && response.headers['content-encoding']?.toLowerCase().match(/gzip|deflate|\bbr\b/g)) || []
  return [...codings].reduceRight<Buffer>((bytes, coding) => decompress(bytes, coding, megabytes), Buffer.concat(chunks))
}
