const BATCH_MILLISECONDS = 100
/** A browser that has just opened a page is busy for a second or two. */
const WARM_UP_ROUNDS = 10

export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b)
  const place = (sorted.length - 1) * share
  return sorted[Math.floor(place)] * (1 - place % 1) + sorted[Math.ceil(place)] * (place % 1)
}

/** The milliseconds that `count` calls take. Self-contained, because it is also sent to the browser. */
export async function timeCalls(work, from, count) {
  const start = performance.now()
  for (let index = from; index < from + count; index++) {
    const result = work(index)
    const value = result instanceof Promise ? await result : result
    // V8 puts off joining concatenated strings until they are read, as writing a response would.
    if (typeof value === 'string') globalThis.sink = value.charCodeAt(value.length >> 1)
  }
  return performance.now() - start
}

/** For each side, the milliseconds of one call in each round. The sides take turns, so that noise reaches them alike. */
export async function interleave(sides, rounds) {
  const states = sides.map(side => ({ side, next: 4, count: 1, times: [] }))
  async function runBatch(state) {
    const time = await state.side.time(state.next, state.count)
    state.next += state.count
    return time / state.count
  }

  // A cold side is timed one call at a time, and has nothing to warm up.
  const { isCold } = sides[0]
  for (const state of states) while (!isCold && await runBatch(state) * state.count < BATCH_MILLISECONDS / 2) state.count *= 2
  for (let round = isCold ? 0 : -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const state of round % 2 ? states.toReversed() : states) {
      const time = await runBatch(state)
      if (round < 0) state.count = Math.ceil(BATCH_MILLISECONDS / time)
      else state.times.push(time)
    }
  }
  return states.map(state => state.times)
}
