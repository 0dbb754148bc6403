/** Waits for `work`, but for at most `timeout` milliseconds. `isOver` tells the work that nobody waits any more. */
export async function within(timeout: number, work: (isOver: () => boolean) => Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isOver = false
  try {
    // A longer delay overflows, and would fire at once.
    await Promise.race([work(() => isOver), new Promise(resolve => timer = timeout < 2 ** 31 ? setTimeout(resolve, timeout) : undefined)])
  }
  finally {
    isOver = true
    clearTimeout(timer)
  }
}
