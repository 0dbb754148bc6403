import { createHead, renderSSRHead } from 'unhead/server'

/** A server head with no defaults. */
export function bareHead(options) {
  return createHead({ disableDefaults: true, ...options })
}

/** The tags in a head's `<head>`, one to an item. */
export function linesOf(head) {
  return renderSSRHead(head).headTags.split('\n').filter(Boolean)
}

/** The tags in `<head>` for some inputs. */
export function lines(inputs, options) {
  return linesOf(bareHead({ init: [inputs].flat(), ...options }))
}
