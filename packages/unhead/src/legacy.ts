import { createHead as createClientHead } from './client'
import { AliasSortingPlugin, DeprecationsPlugin, PromisesPlugin, TemplateParamsPlugin } from './plugins'
import type { ClientUnhead, CreateClientHeadOptions, HeadPluginInput, ResolvableHead } from './types'

/** The plugins that were built in before version 2. */
export const legacyPlugins: HeadPluginInput[] = [DeprecationsPlugin, PromisesPlugin, TemplateParamsPlugin, AliasSortingPlugin]

/** A client head that has `legacyPlugins`. */
export function createHead<Input = ResolvableHead>(options: CreateClientHeadOptions = {}): ClientUnhead<Input> {
  return createClientHead({ ...options, plugins: [...legacyPlugins, ...options.plugins ?? []] })
}
