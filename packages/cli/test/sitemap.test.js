import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { host, html, page, redirect, useCommand } from './support.js'

const site = useCommand()
const file = (body, type = 'application/xml') => html(body, { 'content-type': type })
const urlset = (...urls) => `<?xml version="1.0"?><urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.map(url => `<url>${url.startsWith('<') ? url : `<loc>${url}</loc>`}</url>`).join('')}</urlset>`
const index = (...urls) => `<sitemapindex>${urls.map(url => `<sitemap><loc>${url}</loc></sitemap>`).join('')}</sitemapindex>`
const canonical = href => `<link rel="canonical" href="${href}">`

test('checks a site through robots.txt, an index, gzip and text, and stays on its origin', async () => {
  const routes = {}
  const [{ url, requests }, other] = [await host(routes), await host({})]
  Object.assign(routes, {
    '/robots.txt': file(`User-agent: otherbot\nDisallow: /\n\nUser-agent: *\nDisallow: /private\nAllow: /private/open$\nSitemap: ${url}/index.xml\nSitemap: ${other.url}/a.xml`, 'text/plain'),
    '/index.xml': file(index(`${url}/a.xml.gz`, `${url}/b.txt`, `${url}/index.xml`, `${other.url}/b.xml`)),
    '/a.xml.gz': file(gzipSync(urlset(
      `<loc> ${url}/?a=1&amp;b=2 </loc><image:image><image:loc>${url}/a.png</image:loc></image:image>`,
      `<loc><![CDATA[${url}/café]]></loc><xhtml:link rel="alternate" hreflang="usa" href="${url}/café"/>`,
      ...['/private/a', '/private/open', '/hidden', '/copy'].map(path => url + path),
      `${other.url}/page`,
    )), 'application/octet-stream'),
    '/b.txt': file(['/old', '/away', '/gone', '/a.pdf', '/copy'].map(path => url + path).join('\r\n'), 'text/plain'),
    '/?a=1&b=2': html(page('Home')),
    '/caf%C3%A9': html(page('Cafe', canonical(`${url}/caf%c3%a9`))),
    '/private/a': html(page('Private')),
    '/private/open': html(page('Open')),
    '/hidden': html(page('Hidden'), { 'x-robots-tag': 'noindex' }),
    '/copy': html(page('Copy', canonical(`${url}/original`))),
    '/old': redirect('/new'),
    '/new': html(page('New', canonical(`${url}/new`))),
    '/away': redirect(`${other.url}/page`),
    '/a.pdf': file('%PDF', 'application/pdf'),
  })
  const { found, errors, skipped, notices, summary } = await site().check(url, '--sitemap')
  expect(found.map(line => line.slice(url.length))).toEqual([
    '/caf%C3%A9:2 invalid-hreflang',
    '/private/a:2 sitemap-blocked',
    '/hidden:2 sitemap-noindex',
    '/copy:6 sitemap-not-canonical',
    '/old:2 sitemap-redirect',
  ])
  expect(errors).toEqual([{ source: `${url}/away`, message: expect.stringContaining('another origin') }, { source: `${url}/gone`, message: expect.stringContaining('404') }])
  expect([summary.pages, skipped, notices]).toEqual([7, [`${url}/a.pdf`], [expect.stringContaining('3 URLs outside its origin')]])
  expect([other.requests, requests.length]).toEqual([[], new Set(requests).size])
})

test('takes the URL of a sitemap, and says when it stops at the limit', async () => {
  const routes = { '/1': html(page('One')), '/2': html(page('Two')) }
  const { url, requests } = await host(routes)
  routes['/sitemap.xml'] = file(index(`${url}/a.xml`, `${url}/b.xml`))
  routes['/a.xml'] = file(urlset(`${url}/1`, `${url}/2`, `${url}/3`))
  const { status, stdout } = await site().run(['check', `${url}/sitemap.xml`, '--max-pages', '2'])
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Stopped at 2 pages.*--max-pages.*\n\nChecked 2 pages/)])
  expect(requests.sort()).toEqual(['/1', '/2', '/a.xml', '/robots.txt', '/sitemap.xml'])
})

test('a preview whose sitemap lists the published site needs --site', async () => {
  const { url } = await host({ '/sitemap-index.xml': file(urlset('https://a.example/a')), '/sitemap.xml': html(page('Fallback')), '/a': html(page('A', canonical('https://a.example/a'))) })
  expect(await site().check(url, '--sitemap')).toMatchObject({ status: 2, errors: [{ message: expect.stringContaining('--site') }] })
  expect(await site().check(url, '--sitemap', '--site', 'https://a.example')).toMatchObject({ status: 0, found: [], pages: [{ source: `${url}/a` }] })
})

test('names each sitemap that cannot be read', async () => {
  const routes = {
    '/robots.txt': response => response.writeHead(503).end(),
    '/cut.xml': file(urlset('/a').slice(0, -15)),
    '/page.xml': html(page('A')),
    '/broken.xml.gz': file(gzipSync(urlset('/a')).subarray(0, 30)),
    '/huge.xml.gz': file(gzipSync(Buffer.alloc(51 * 2 ** 20))),
  }
  const [{ url }, bare] = [await host(routes), await host({})]
  routes['/sitemap.xml'] = file(index(...Object.keys(routes).slice(1).map(path => url + path)))
  const { status, errors } = await site().check(url, bare.url, '--sitemap', '--timeout', '50')
  expect([status, errors.map(({ message }) => message)]).toEqual([2, ['503', 'cut off', 'not a sitemap', 'not valid gzip', '50 MB', 'no sitemap'].map(text => expect.stringContaining(text))])
})
