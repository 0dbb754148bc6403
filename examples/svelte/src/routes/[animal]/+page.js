import { error } from '@sveltejs/kit'
import { animals } from '../../lib/animals.js'

export function load({ params }) {
  return { animal: animals.find(({ slug }) => slug === params.animal) ?? error(404, 'This page has gone out with the tide') }
}
