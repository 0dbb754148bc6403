import type { Argument } from 'oxc-parser'
import type { Call } from './calls'
import type { Module } from './module'
import { findEntryPoint } from './packages'

/** A call of one of our composables. */
export interface ComposableCall extends Call {
  input: Argument | undefined
  options: Argument | undefined
}

/** Nuxt's composables take the same arguments as Vue's. */
const NUXT = /^(?:#app|nuxt\/app)(?:\/composables(?:\/head)?)?$|\/nuxt\/dist\/app\/composables\/head(?:\.js)?$/

/** How many arguments come before the input, or nothing if the import is not ours. The core's functions take the head first. */
function countLeadingArguments(from: string): number | undefined {
  const { name, subpath } = findEntryPoint(from) ?? {}
  if (name === 'schema-org') return subpath ? 0 : 1
  if (subpath === '' || subpath === 'scripts') return name === 'unhead' ? 1 : 0
  if (NUXT.test(from)) return 0
}

/** The module's calls of the composables with these names. `isAdapter` accepts further imports as an adapter's. */
export function findComposables({ calls }: Module, names: RegExp, isAdapter?: (from: string | undefined) => boolean | undefined): ComposableCall[] {
  return calls.filter(({ name }) => names.test(name)).flatMap((call) => {
    const index = countLeadingArguments(call.from ?? '') ?? (isAdapter?.(call.from) ? 0 : undefined)
    return index === undefined ? [] : { ...call, input: call.node.arguments[index], options: call.node.arguments[index + 1] }
  })
}
