import type { HeadPluginInput } from '../types/head'

/**
 * Types a plugin. A `key` given here keeps a plugin function from being called a second time for one head.
 * @example
 * const shout = defineHeadPlugin({ key: 'shout', hooks: { 'tags:resolve': ({ tags }) => console.log(tags) } })
 */
export function defineHeadPlugin(plugin: HeadPluginInput, key?: string): HeadPluginInput {
  return key && typeof plugin === 'function' ? Object.assign(plugin, { key }) : plugin
}
