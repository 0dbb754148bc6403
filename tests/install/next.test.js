import { expect, test } from 'vitest'
import { readHead } from './integration-browser.js'
import { describeIntegration } from './integration.js'

const NEXT = { lang: 'en', body: '', titles: ['From Next'], descriptions: ['From Next'], robots: [], canonicals: [], data: [], noscripts: [] }
const HOME = { ...NEXT, body: 'home', robots: ['noarchive'], data: ['{"name":"home"}'] }
const PLAIN = { ...NEXT, titles: ['Plain'] }

const headOf = page => expect.poll(() => page.evaluate(readHead), { timeout: 20_000 })

describeIntegration('Next\'s App Router', { app: 'next', shared: false }, ({ served, visit }) => {
  test('serves Next\'s metadata alone', async () => {
    expect([readHead(await served('/')), readHead(await served('/inbox'))]).toEqual([NEXT, NEXT])
  })

  test('adds the tags of a Server Component\'s Head in the browser, and removes them with the page', async () => {
    const page = await visit('/')
    await headOf(page).toEqual(HOME)
    await page.follow('/plain')
    await headOf(page).toEqual(PLAIN)
    await page.goBack()
    await headOf(page).toEqual(HOME)
  })

  test.for(['a visit', 'a navigation'])('shows the title of useHead over that of the metadata after %s, and then gives way', async (how) => {
    const page = await visit(how === 'a visit' ? '/inbox' : '/plain')
    if (how !== 'a visit') await page.follow('/inbox')
    await page.getByRole('button').click()
    await headOf(page).toEqual({ ...NEXT, titles: ['(2) Inbox'], descriptions: ['Your mail'] })
    await page.follow('/plain')
    await headOf(page).toEqual(PLAIN)
  })
})
