import { beforeAll, expect, it } from 'vitest'
import { describeInBrowser } from '../../support/browser.js'
import { buildForBrowser } from './build.js'

const BLANK = '<!doctype html><html><head><title>Blank</title></head><body></body></html>'

/** Solid's development build has other owners than its production build, and reports misuse on the console. */
export function browserCases(root, plugin, version) {
  for (const mode of ['development', 'production']) {
    describeInBrowser(`in a ${mode} build`, ({ open }) => {
      let code
      beforeAll(async () => void (code = await buildForBrowser(`${root}/page.js`, { root, plugin, mode })))

      it.for([
        ['names an entry after its component in development', 'named', mode === 'development' ? 'Title' : 'undefined'],
        ['follows accessors, property getters and stores', 'forms', ['Two', 'Two', 'Two']],
        ['follows async data without holding the page back', 'data', ['Shown', ['Blank', 'a', 'b']]],
        // Solid 2 gives no way to tell an effect that runs again from a new mount.
        ['replaces the entry of an effect that runs again', 'effect', ['Child', version === 1 ? 'Child' : 'Two', undefined, 2]],
        ['keeps the old title during a transition', 'transition', ['Page A', ['Page A', 'Page B']]],
        ['shows the head of the fallback while a page is pending', 'pending', ['Blank', 'Loading', 'Page']],
        ['keeps the order of lazy siblings', 'lazyRows', 'Row 2'],
        ['lets the last row of a list win', 'list', 'C'],
        ['lets a later mount win from inside a new boundary', 'dialog', 'Dialog'],
        ['follows signals outside a component until it is disposed', 'outside', ['Blank', 'One', 'Two', 'Blank']],
      ])('%s', async ([, scene, expected]) => {
        const page = await open(BLANK, { routes: { '/page.js': code } })
        const seen = await page.evaluate(`import('/page.js').then(async ({ scenes }) => [await scenes.${scene}(), scenes.isDevelopment()])`)
        expect([...seen, page.problems]).toEqual([expected, mode === 'development', []])
      })
    })
  }
}
