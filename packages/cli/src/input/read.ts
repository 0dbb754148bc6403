import { readFileSync, statSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import type { Content, Source } from '../types'
import { checkStatus, type Client, fetchUrl, headerText, readBody, tooLarge } from './http'

const MAX_MEGABYTES = 32

function readFile(path: string): Content {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('It is not a regular file. Save the page to one.')
  if (stats.size > MAX_MEGABYTES * 2 ** 20) throw tooLarge(MAX_MEGABYTES)
  return { bytes: readFileSync(path) }
}

async function readResponse(response: IncomingMessage, url: string, { listing }: Source): Promise<Content | undefined> {
  checkStatus(response, url)
  const { 'content-type': types, 'link': links, 'x-robots-tag': robots } = response.headersDistinct
  const type = types?.at(-1) ?? ''
  if (type && !/html/i.test(type)) {
    // A sitemap may list a PDF.
    if (listing) return
    throw new Error(`The server sent ${type}, not HTML. Give the URL of a page, or add --sitemap if this is one.`)
  }
  return { bytes: await readBody(response, MAX_MEGABYTES), url, type, links: links?.map(headerText), robots }
}

/** Reads a file, or fetches a URL. Gives nothing for a listed file that is no page, and throws with the reason if it cannot read. */
export async function readSource(source: Source, client: Client): Promise<Content | undefined> {
  if (source.folder) return readFile(source.name)
  const read = (response: IncomingMessage, url: string): Promise<Content | undefined> => readResponse(response, url, source)
  return fetchUrl({ url: source.name, accept: 'text/html,application/xhtml+xml,*/*;q=0.8', staysOnOrigin: !!source.listing, read }, client)
}
