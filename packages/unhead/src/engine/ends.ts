/** How many items two lists share at their start, and how many of the others at their end. */
export function sameEnds(before: readonly unknown[], after: readonly unknown[]): [start: number, tail: number] {
  const most = Math.min(before.length, after.length)
  let start = 0
  let tail = 0
  while (start < most && before[start] === after[start]) start++
  while (start + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++
  return [start, tail]
}
