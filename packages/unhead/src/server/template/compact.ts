import type { Plan } from './prepare'

/** Whether the head has no whitespace between its tags. If React hydrates such a page, a line break would fail that. */
export function isCompact({ html, layout }: Plan): boolean {
  const followsSpace = (offset: number): boolean => offset > layout.headStart && /\s/.test(html.charAt(offset - 1))
  return !followsSpace(layout.headEnd) && !layout.elements.some(({ start }) => followsSpace(start))
}

/** Whether the head is written as React writes one: compact, and with `/>` right behind the last attribute of a void tag. */
export function isFromReact(plan: Plan): boolean {
  return plan.layout.elements.some(({ end }) => plan.html.endsWith('"/>', end)) && isCompact(plan)
}
