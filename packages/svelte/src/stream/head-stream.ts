/** Gives nothing, since the server's script has removed itself. */
export function HeadStream(): string {
  return ''
}
