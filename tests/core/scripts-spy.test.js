import { createSpyProxy as fromVue } from '@unhead/vue/scripts'
import { createSpyProxy } from 'unhead/scripts'
import { expect, test } from 'vitest'
import { importPeer } from '../support/peers.js'

function exercise(spyOn) {
  const log = []
  const api = { add: (a, b) => (log.push('called'), a + b), page: { depth: 3, track() {} }, queue: [] }
  const spy = spyOn(api, uses => log.push(structuredClone(uses)))
  log.push(spy.add(1, 2), spy.page.depth)
  spy.page.track('visit')
  spy.queue.push('event')
  spy.name = 'given'
  return [log, api.queue, api.name]
}

test('createSpyProxy reports each call before it is made, as Unhead’s does', async () => {
  const result = exercise(createSpyProxy)
  expect(result[0].slice(0, 3)).toEqual([[[{ type: 'get', key: 'add' }, { type: 'apply', key: '', args: [1, 2] }]], 'called', 3])
  expect(result).toEqual(exercise((await importPeer('unhead/scripts')).createSpyProxy))
  expect(fromVue).toBe(createSpyProxy)
})

test('createSpyProxy can read a frozen object', () => {
  expect(createSpyProxy(Object.freeze({ list: [1] }), () => {}).list).toEqual([1])
})
