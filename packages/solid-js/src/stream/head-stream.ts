/** Renders nothing, since the server's script has removed itself. */
export function HeadStream(): null {
  return null
}
