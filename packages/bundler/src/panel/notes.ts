// What a head does not keep, as the app's calls report it through `transforms/note-calls.ts`.
import { isObject, type Settings } from 'unhead/internal'
import type { ScriptInstance } from 'unhead/types'

/** The options of `ValidatePlugin` that choose the rules. */
interface RuleChoice {
  rules?: Settings
  only?: readonly string[]
}

interface Notes {
  /** The place of the call that gave each input. */
  inputs: WeakMap<object, string>
  /** By id. */
  scripts: Map<string, { script: ScriptInstance, place: string }>
  /** By file, so that a hot update replaces them. */
  ruleChoices: Map<string, RuleChoice>
}

/** All that has been noted. */
export const notes: Notes = { inputs: new WeakMap(), scripts: new Map(), ruleChoices: new Map() }

/** Notes the argument of `head.push`. */
export function noteInput<Input>(input: Input, place: string): Input {
  if (isObject(input)) notes.inputs.set(input, place)
  return input
}

/** Notes the argument of `createHead`. */
export function noteInit<Options>(options: Options, place: string): Options {
  if (isObject(options) && Array.isArray(options.init)) for (const input of options.init) noteInput(input, place)
  return options
}

/** Notes the argument of `ValidatePlugin`. */
export function noteRules<Options>(options: Options, place: string): Options {
  if (isObject(options)) notes.ruleChoices.set(place.replace(/:\d+:\d+$/, ''), options)
  return options
}

/** Notes the result of `useScript`, which may be another library's function of that name. */
export function noteScript<Handle>(handle: Handle, place: string): Handle {
  // An adapter's handle has a reactive status, which must not be read here.
  const script = isObject(handle) && (handle.script ?? handle)
  if (isScript(script)) notes.scripts.set(script.id, { script, place })
  return handle
}

function isScript(value: unknown): value is ScriptInstance {
  return isObject(value) && 'setupTriggerHandler' in value
}
