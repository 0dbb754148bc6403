import { PREVIEW_STYLE } from 'unhead/internal'

/** The panel's stylesheet. It has no `rem`, and resets what a page's own styles would pass down. */
export const STYLE = `
:host { all: initial !important; position: fixed !important; z-index: 2147483646 !important; direction: ltr !important }
#toggle, #panel { position: fixed; right: 16px; color: var(--ink); background: var(--paper); border: 1px solid var(--line);
  font: 13px/1.5 system-ui, sans-serif; color-scheme: light dark;
  --page: #f4f5f7; --paper: #fff; --ink: #1b1f24; --soft: #57606a; --line: #d9dde3; --link: #1a0dab;
  --warn: #8a5200; --info: #0b5cad; --good: #17692f; --bad: #b3202c; --name: #7a35b8 }
@media (prefers-color-scheme: dark) { #toggle, #panel { --page: #101317; --paper: #1a1e24; --ink: #e8ebef; --soft: #a0a9b4; --line: #333a44;
  --link: #99c3ff; --warn: #f0b849; --info: #7db8f7; --good: #6bd389; --bad: #ff8f95; --name: #d0a8ff } }
@media print { :host { display: none !important } }
* { box-sizing: border-box; margin: 0; padding: 0; min-width: 0 }
ol, ul { list-style: none }
b { font-weight: 600 }
code, .source, dt { font: 12px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace }
button { border: 0; background: none; color: inherit; font: inherit; cursor: pointer }
:focus-visible, .node:focus { outline: 2px solid var(--info); outline-offset: -2px }

#toggle { bottom: 16px; display: flex; gap: 7px; align-items: center; height: 32px; padding: 0 6px 0 12px; border-radius: 16px; box-shadow: 0 2px 10px #0003 }
#toggle:hover { border-color: var(--soft) }
.count { min-width: 20px; padding: 0 6px; border-radius: 10px; color: var(--good); font-size: 11px; font-weight: 700; line-height: 20px; text-align: center;
  background: color-mix(in srgb, currentColor 14%, transparent) }
.count.warn { color: #2b1a00; background: #f5bd4f }

#panel { bottom: 56px; width: min(780px, 100vw - 32px); height: min(560px, 100dvh - 72px); border-radius: 12px; box-shadow: 0 12px 40px #0004; overflow: hidden }
#panel:not([hidden]) { display: flex; flex-direction: column }
header { display: flex; flex: none; justify-content: space-between; padding: 0 6px; border-bottom: 1px solid var(--line); background: var(--page) }
[role=tablist] { display: flex; flex-wrap: wrap }
[role=tab] { display: flex; gap: 6px; align-items: center; height: 40px; padding: 0 10px; color: var(--soft); font-weight: 500; white-space: nowrap }
[role=tab]:hover, #close:hover { color: var(--ink) }
[role=tab][aria-selected=true] { color: var(--ink); box-shadow: inset 0 -2px var(--info) }
#close { flex: none; width: 32px; height: 40px; color: var(--soft); font-size: 20px }
#content { flex: 1; overflow: auto; overscroll-behavior: contain; overflow-wrap: anywhere; border-radius: 0 0 11px 11px }

h2 { padding: 16px 16px 6px; border-bottom: 1px solid var(--line); color: var(--soft); font-size: 11px; font-weight: 600; letter-spacing: .05em; text-transform: uppercase }
.rows > li, .losers > li { display: grid; grid-template-columns: 1fr fit-content(40%); gap: 4px 16px; align-items: baseline }
.rows > li { padding: 7px 16px; border-bottom: 1px solid color-mix(in srgb, var(--line) 60%, transparent) }
.wide, .losers, .node > * { grid-column: 1 / -1 }
.losers { display: grid; gap: 4px; margin-left: 4px; padding-left: 12px; border-left: 2px solid var(--line) }
.losers code, .why, .source, .tag, dt { color: var(--soft) }
.why { display: inline-block; font-size: 12px }
.why:empty, .source:empty { display: none }
span.why { font-style: italic }
mark { border-radius: 2px; background: color-mix(in srgb, #f5bd4f 35%, transparent); color: inherit }
.tag b { color: var(--name); font-weight: 400 }
.attribute { color: var(--info) }
.value { color: var(--ink) }
.source { text-align: right }
button.source, .link { color: var(--info) }
button.source:hover, .link:hover { text-decoration: underline }
button.source, .link, .action { outline-offset: 2px }
.badge { display: inline-block; padding: 0 6px; border-radius: 4px; color: var(--soft); font-size: 11px; font-weight: 600; line-height: 18px; text-align: center;
  background: color-mix(in srgb, currentColor 12%, transparent) }
.badge.warn { color: var(--warn) }
.badge.info { color: var(--info) }
.badge.good { color: var(--good) }
.badge.bad { color: var(--bad) }
.side { display: grid; grid-template-columns: 56px 1fr; gap: 8px; align-items: baseline }
.side + .side { margin-top: 4px }
.bar { display: flex; gap: 16px; align-items: center; justify-content: space-between; padding: 10px 16px; border-bottom: 1px solid var(--line); color: var(--soft) }
.bar .source { margin-left: 8px }
.action { flex: none; padding: 3px 10px; border: 1px solid var(--line); border-radius: 6px; background: var(--paper); color: var(--ink); font-size: 12px }
.action:hover { border-color: var(--soft) }
.empty { padding: 96px 24px; color: var(--soft); text-align: center }
.empty b { color: var(--ink); font-size: 15px }
.rows > .node { padding-block: 12px }
h3 { color: var(--name); font-size: 14px; font-weight: 600 }
dl { display: grid; grid-template-columns: minmax(120px, max-content) 1fr; gap: 1px 16px; align-items: baseline }
dd dl { display: flex; flex-flow: wrap; column-gap: 0; padding-left: 12px; border-left: 2px solid var(--line) }
dd dt { width: 120px }
dd dd { flex: 1 1 calc(100% - 120px); min-width: min(180px, 100%) }
@media (max-width: 560px) {
  .rows > li, .losers > li { grid-template-columns: 1fr; justify-items: start }
  .source { text-align: left }
}

${PREVIEW_STYLE}
.previews { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr)); gap: 24px; padding: 20px }
.absent { gap: 8px; justify-items: center }
`
