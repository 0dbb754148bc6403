/** What stays the same about JSON whose values the server and the browser compute differently: its first `@type`, or else its first key. */
export function shapeOfJson(text: string): string | undefined {
  return (/"@type"\s*:\s*"[^"]*/.exec(text) ?? /"[^"]*/.exec(text))?.[0].replace(/\s/g, '')
}
