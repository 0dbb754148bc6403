const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  ENOTDIR: 'A part of the path is not a folder. Check the path.',
  EISDIR: 'It is a folder. Name a file.',
  EACCES: 'Permission denied. Change the permissions, or run as another user.',
  ELOOP: 'Its symbolic links form a loop. Repair or remove the link.',
  ECONNREFUSED: 'The connection was refused. Check that the server is running.',
  ECONNRESET: 'The server closed the connection before the end of its answer. Check the server.',
  HPE_HEADER_OVERFLOW: 'Its headers are larger than the 256 kB that browsers take. Send fewer.',
  ENOTFOUND: 'The host is unknown. Check the URL.',
}

/** What went wrong, in words for a user. */
export function explainError(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message
}
