const CRAWLER = /(?<!cu)bot|crawl|spider|slurp|scrape|preview|embed|fetch|archiver|externalhit|externalagent|lighthouse|google-|-google|googleother|whatsapp\/|vkshare|https?:\/\//i

/** Whether a `User-Agent` header is missing, or names something other than a person's browser. */
export function isCrawler(userAgent: string | null | undefined): boolean {
  return !userAgent || !/^(?:Mozilla|Opera)\/\d/.test(userAgent) || CRAWLER.test(userAgent)
}
