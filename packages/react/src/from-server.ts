import { useSyncExternalStore } from 'react'

const subscribe = () => () => {}

/** Whether this render runs on the server, or hydrates what did. */
export function useIsFromServer(): boolean {
  // Only then does React ask for the server's snapshot. Both snapshots are equal, so nothing renders again.
  let isFromServer = false
  useSyncExternalStore(subscribe, () => true, () => isFromServer = true)
  return isFromServer
}
