/** JSON without the space between its tokens, which stay as written. Text that is not JSON is returned as it is. */
export function minifyJson(text: string): string {
  try {
    JSON.parse(text)
  }
  catch {
    return text
  }
  return text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1')
}
