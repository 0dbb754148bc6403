import * as core from 'unhead'
import * as plugins from 'unhead/plugins'
import * as server from 'unhead/server'
import { importPeer } from '../support/peers.js'
import { outline, toPage } from './differential-document.js'

export const ours = { ...core, ...plugins, ...server }
export const theirs = Object.assign({}, ...await Promise.all(['unhead', 'unhead/plugins', 'unhead/server'].map(importPeer)))

/** Unhead may write to its input, so each side gets a copy. */
function copy(value) {
  if (Array.isArray(value)) return value.map(copy)
  return value?.constructor === Object ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item)])) : value
}

/**
 * Renders a head with one library and outlines the page. An entry is `[composable, input, options]`, and a plugin is
 * `[name]` or `[name, options]`.
 */
export function render(library, { entries, plugins = [], options }) {
  const head = library.createHead({ ...options, plugins: plugins.map(([name, settings]) => settings ? library[name](copy(settings)) : library[name]) })
  for (const [composable, input, settings] of copy(entries)) library[composable](head, input, settings)
  return outline(toPage(library.renderSSRHead(head)))
}
