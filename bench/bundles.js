import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const client = 'export { createHead } from "unhead/client";'
const blogPage = 'export { defineArticle, defineBreadcrumb, defineOrganization, defineWebPage, defineWebSite, useSchemaOrg } from "@unhead/schema-org"'

/** Programs to weigh. `target` is the share of Unhead's size that we aim for; `budget` the bytes that the tests allow. */
export const programs = [
  { name: 'client: createHead, useHead', target: 0.85, budget: 14_450, code: `${client} export { useHead } from "unhead"` },
  { name: 'client, with useSeoMeta, useHeadSafe, useScript', target: 0.85, budget: 19_500, code: `${client} export { useHead, useHeadSafe, useScript, useSeoMeta } from "unhead"` },
  { name: 'server: createHead, renderSSRHead, useHead', target: 0.85, budget: 10_350, code: 'export { createHead, renderSSRHead } from "unhead/server"; export { useHead } from "unhead"' },
  { name: 'Vue', target: 0.85, budget: 16_600, code: 'export { createHead } from "@unhead/vue/client"; export { useHead } from "@unhead/vue"' },
  { name: 'React', target: 0.9, budget: 16_450, code: 'export { createHead, UnheadProvider } from "@unhead/react/client"; export { useHead } from "@unhead/react"' },
  { name: 'Solid', budget: 16_900, code: 'export { createHead, UnheadContext } from "@unhead/solid-js/client"; export { useHead } from "@unhead/solid-js"' },
  { name: 'Svelte', budget: 15_900, code: 'export { createHead, UnheadContextKey } from "@unhead/svelte/client"; export { useHead } from "@unhead/svelte"' },
  { name: 'Angular', budget: 16_350, code: 'export { provideClientHead, useHead } from "@unhead/angular"' },
  { name: 'schema.org, a blog page', target: 0.9, budget: 8_050, code: blogPage },
  { name: 'the same, added to a client', target: 0.9, budget: 6_850, code: client + blogPage, base: client },
]

/** The jobs of the client, each with its source files. */
export const clientParts = {
  'reading input: getters, classes, styles, errors': 'read normalize attributes class-style errors',
  'identity, lists, precedence and merging': 'identity metas lists order dedupe merge',
  'resolving only what changed': 'incremental',
  'adopting the page\'s elements': 'survey adopt leftovers fingerprint',
  'owning and restoring each attribute': 'facts ledger',
  'keeping elements and their order': 'patch rebind place',
  'Trusted Types, nonces and handlers': 'sinks nonce listeners',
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
