import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const client = 'export { createHead } from "unhead/client";'
const blogPage = 'export { defineArticle, defineBreadcrumb, defineOrganization, defineWebPage, defineWebSite, useSchemaOrg } from "@unhead/schema-org"'

/** Programs to weigh. `budget` is the bytes that the tests allow; `hasPeer`, whether Unhead's is installed to compare with. */
export const programs = [
  { name: 'client: createHead, useHead', hasPeer: true, budget: 14_550, code: `${client} export { useHead } from "unhead"` },
  { name: 'client, with useSeoMeta, useHeadSafe, useScript', hasPeer: true, budget: 20_000, code: `${client} export { useHead, useHeadSafe, useScript, useSeoMeta } from "unhead"` },
  { name: 'server: createHead, renderSSRHead, useHead', hasPeer: true, budget: 12_150, code: 'export { createHead, renderSSRHead } from "unhead/server"; export { useHead } from "unhead"' },
  { name: 'Vue', hasPeer: true, budget: 18_250, code: 'export { createHead } from "@unhead/vue/client"; export { useHead } from "@unhead/vue"' },
  { name: 'React', hasPeer: true, budget: 18_350, code: 'export { createHead, UnheadProvider } from "@unhead/react/client"; export { useHead } from "@unhead/react"' },
  { name: 'Solid', budget: 18_550, code: 'export { createHead, UnheadContext } from "@unhead/solid-js/client"; export { useHead } from "@unhead/solid-js"' },
  { name: 'Svelte', budget: 17_350, code: 'export { createHead, UnheadContextKey } from "@unhead/svelte/client"; export { useHead } from "@unhead/svelte"' },
  { name: 'Angular', budget: 18_250, code: 'export { provideClientHead, useHead } from "@unhead/angular"' },
  { name: 'schema.org, a blog page', hasPeer: true, budget: 14_750, code: blogPage },
  { name: 'the same, added to a client', hasPeer: true, budget: 11_300, code: client + blogPage, base: client },
]

/** The jobs of the client, each with a pattern for its source files. */
export const clientParts = {
  'reading input: getters, classes, styles, errors': 'engine/(read|normalize|attributes|class-style|errors)',
  'identity, lists, precedence and merging': 'engine/(identity|metas|dual-metas|lists|order|dedupe|merge)',
  'finding elements, rewritten ones too': 'client/(match|rounds|search|rivals|address|pair|reuse|lost)',
  'owning, writing and restoring each value': 'client/(ownership|values|write|release)',
  'the order of elements and of scripts': 'client/(order|elements)',
  'Trusted Types, nonces and handlers': 'client/(trusted-types|listeners)|engine/nonce',
}

/**
 * The minified and gzipped bytes of a program, less those of its `base`, from the packages installed in `folder`.
 * `options` are for esbuild.
 */
export async function weigh({ code, base }, folder, options) {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: folder },
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    external: ['vue', 'react', 'react-dom', 'solid-js', 'svelte', '@angular/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    // The root's tsconfig would lead our package names to their sources.
    tsconfigRaw: {},
    logLevel: 'error',
    ...options,
  })
  return gzipSync(outputFiles[0].text, { level: 9 }).length - (base ? await weigh({ code: base }, folder) : 0)
}
