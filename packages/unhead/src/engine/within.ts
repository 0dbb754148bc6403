/** Waits for `work`, but for at most `timeout` milliseconds. `isOver` tells the work that nobody waits any more. */
export async function within(timeout: number, work: (isOver: () => boolean) => Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isOver = false
  await new Promise((resolve, reject) => {
    // A longer delay overflows, and would fire at once.
    if (timeout < 2 ** 31) timer = setTimeout(resolve, timeout)
    work(() => isOver).then(resolve, reject)
  }).finally(() => {
    isOver = true
    clearTimeout(timer)
  })
}
