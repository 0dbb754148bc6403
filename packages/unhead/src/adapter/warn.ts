const warned = /* @__PURE__ */ new Set<string>()

/** Says, once, that an adapter does not find a framework's private fields. Call it in development only. */
export function warnOfInternals(framework: string): void {
  if (warned.has(framework)) return
  warned.add(framework)
  console.warn(`[unhead] The internals of this version of ${framework} are not as expected, so tags may rank in another order or flash during hydration. Update Unhead, or report the version.`)
}
