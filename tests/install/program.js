// Copied into an installed project: renders a title through every package, and prints what came out.
import '@angular/compiler'
import { Component, enableProdMode } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import * as angular from '@unhead/angular'
import { provideServerHead } from '@unhead/angular/server'
import unheadLint from '@unhead/eslint-plugin'
import * as react from '@unhead/react'
import * as reactServer from '@unhead/react/server'
import { defineWebPage, useSchemaOrg } from '@unhead/schema-org'
import * as solid from '@unhead/solid-js'
import * as solidServer from '@unhead/solid-js/server'
import * as svelte from '@unhead/svelte'
import * as svelteServer from '@unhead/svelte/server'
import * as vue from '@unhead/vue'
import * as vueServer from '@unhead/vue/server'
import { Unhead } from '@unhead/vue/vite'
import { Linter } from 'eslint'
import { createElement } from 'react'
import { renderToString as renderReact } from 'react-dom/server'
import { createComponent, renderToString as renderSolid } from 'solid-js/web'
import { render as renderSvelte } from 'svelte/server'
import { useHead } from 'unhead'
import { createHead, renderSSRHead } from 'unhead/server'
import { createSSRApp } from 'vue'
import { renderToString as renderVue } from 'vue/server-renderer'
import { generateHtml } from 'zhead'
import { parseHead } from 'zhead/validation'

async function through(server, fill) {
  const head = server.createHead()
  await fill(head)
  const { headTags, bodyTags } = renderSSRHead(head)
  return headTags + bodyTags
}

enableProdMode()
const Root = Component({ selector: 'app-root', template: '' })(class { entry = angular.useHead({ title: 'angular' }) })

const pages = await Promise.all([
  through({ createHead }, head => useHead(head, { title: 'unhead' })),
  through(vueServer, head => renderVue(createSSRApp({ setup: () => vue.useHead({ title: 'vue' }) && (() => null) }).use(head))),
  through(reactServer, value => renderReact(createElement(reactServer.UnheadProvider, { value }, createElement(() => void react.useHead({ title: 'react' }))))),
  through(solidServer, value => renderSolid(() => createComponent(solid.UnheadContext.Provider, {
    value,
    get children() { return createComponent(() => void solid.useHead({ title: 'solid' }), {}) },
  }))),
  through(svelteServer, head => renderSvelte(() => svelte.useHead({ title: 'svelte' }), { context: new Map([[svelte.UnheadContextKey, head]]) }).body),
  renderApplication(context => bootstrapApplication(Root, { providers: [provideServerRendering(), provideServerHead()] }, context), { document: '<app-root></app-root>' }),
  generateHtml(parseHead('{ "title": "zhead" }')),
  through({ createHead }, head => useSchemaOrg(head, defineWebPage({ name: 'schema-org' }))),
])

const call = `import { useSeoMeta } from '@unhead/vue'; useSeoMeta({ ogTitle: 'bundler' })`
const { code } = await Unhead()[0].transform.handler(call, '/app.js')
const { output: fixed } = new Linter().verifyAndFix('useSeoMeta({ ogTitel: title })', [unheadLint.configs.recommended])

console.log(JSON.stringify({ node: process.versions.node, code, fixed, titles: pages.map(page => /(?:<title>|"name": ?")([\w-]+)/.exec(page)?.[1]) }))
