import { createHead as createClientHead } from './client'
import { AliasSortingPlugin, DeprecationsPlugin, PromisesPlugin, TemplateParamsPlugin } from './plugins'
import { createHead as createCoreServerHead } from './server/create-head'
import type { AnyHead, ClientUnhead, CreateClientHeadOptions, CreateServerHeadOptions, HeadPluginInput, ResolvableHead, ServerUnhead, Unhead } from './types'

export { createUnhead as createHeadCore } from './engine/head'
export { DeprecationsPlugin }

/** The plugins that were built in before version 2. */
export const legacyPlugins: HeadPluginInput[] = [DeprecationsPlugin, PromisesPlugin, TemplateParamsPlugin, AliasSortingPlugin]

/** Holds the head that this module made last. On a server that may be another request's, so pass heads along instead. */
export const activeHead: { value: AnyHead | null } = { value: null }

/** The head in `activeHead`. */
export function getActiveHead<Input = ResolvableHead>(): Unhead<Input> | null {
  return activeHead.value as Unhead<Input> | null
}

/** A client head that has `legacyPlugins`. */
export function createHead<Input = ResolvableHead>(options: CreateClientHeadOptions = {}): ClientUnhead<Input> {
  const head = createClientHead<Input>({ ...options, plugins: [...legacyPlugins, ...options.plugins ?? []] })
  activeHead.value = head as AnyHead
  return head
}

/** A server head that has `legacyPlugins`. */
export function createServerHead<Input = ResolvableHead>(options: CreateServerHeadOptions = {}): ServerUnhead<Input> {
  const head = createCoreServerHead<Input>({ ...options, plugins: [...legacyPlugins, ...options.plugins ?? []] })
  activeHead.value = head as AnyHead
  return head
}
