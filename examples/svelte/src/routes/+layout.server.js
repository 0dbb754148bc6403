import { HeadCarrier } from '../lib/head.js'

export function load({ locals }) {
  return { unhead: new HeadCarrier(locals.head) }
}
