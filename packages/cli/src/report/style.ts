/** The report's stylesheet. */
export const STYLE = `
:root { color-scheme: light dark; --page: #f4f5f7; --paper: #fff; --ink: #1b1f24; --soft: #57606a; --line: #d9dde3; --link: #1a0dab;
  --warn: #8a5200; --info: #0b5cad; --good: #17692f; --bad: #b3202c }
@media (prefers-color-scheme: dark) { :root { --page: #101317; --paper: #1a1e24; --ink: #e8ebef; --soft: #a0a9b4; --line: #333a44; --link: #99c3ff;
  --warn: #f0b849; --info: #7db8f7; --good: #6bd389; --bad: #ff8f95 } }
* { box-sizing: border-box; margin: 0; min-width: 0 }
body { max-width: 1280px; margin: auto; padding: 32px 24px; display: grid; grid-template-columns: 270px 1fr; gap: 24px; align-items: start;
  background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
body > header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 16px 40px; align-items: end; justify-content: space-between }
h1 { font-size: 28px; letter-spacing: -.02em }
h1 ~ p, dt, legend, .about span, .about code, .shared span, summary span { color: var(--soft) }
h2 { font-size: 16px }
article h2, code, details a { font: 600 14px/1.45 ui-monospace, Menlo, Consolas, monospace }
dl { display: flex; flex-wrap: wrap; gap: 8px 32px }
dl div { display: flex; flex-direction: column-reverse }
dd { font-size: 28px; font-weight: 650; line-height: 1.1; color: var(--tone, inherit) }
.warn { --tone: var(--warn) } .info { --tone: var(--info) } .good { --tone: var(--good) } .bad { --tone: var(--bad) }

nav { position: sticky; top: 16px; max-height: calc(100vh - 32px); overflow: auto }
fieldset { border: 0; padding: 0 }
legend { padding: 0 0 8px; font-size: 12px; font-weight: 600; letter-spacing: .05em; text-transform: uppercase }
label { display: flex; gap: 8px; align-items: center; position: relative; padding: 6px 10px; border-radius: 8px; font-size: 14px; cursor: pointer }
label:hover, label:has(:checked) { background: var(--paper); box-shadow: inset 0 0 0 1px var(--line) }
label:has(:checked) { font-weight: 600 }
label:has(:focus-visible) { outline: 2px solid var(--info); outline-offset: -2px }
label input { position: absolute; opacity: 0 }
label::before { content: ""; flex: none; width: 8px; height: 8px; border-radius: 50%; background: var(--tone, var(--soft)) }
label span { flex: none; margin-left: auto; color: var(--soft); font-variant-numeric: tabular-nums }
hr { margin: 8px 10px; border: 0; border-top: 1px solid var(--line) }

article, section { overflow: hidden; margin-bottom: 16px; border: 1px solid var(--line); border-radius: 12px; background: var(--paper) }
article { content-visibility: auto; contain-intrinsic-size: auto 420px }
main header { display: flex; gap: 8px; align-items: center; padding: 12px 20px }
main h2 { margin-right: auto }
.badge { flex: none; padding: 2px 10px; border-radius: 99px; font-size: 13px; font-weight: 600; color: var(--tone); background: color-mix(in srgb, var(--tone) 13%, transparent) }
.previews { display: grid; grid-template-columns: minmax(0, 600px) 320px; justify-content: space-between; gap: 20px 32px; padding: 16px 20px 20px; border-top: 1px solid var(--line) }
.findings { padding: 0; list-style: none }
.findings > li { padding: 10px 20px; border-top: 1px solid var(--line); box-shadow: inset 3px 0 var(--tone); font-size: 14px }
.about { display: flex; flex-wrap: wrap; gap: 0 10px; align-items: baseline; font-size: 13px }
.about b { color: var(--tone) }
.about strong { font-size: 15px }
.about code { margin-left: auto; font-size: 12px; font-weight: 400 }
:target { outline: 2px solid var(--info); outline-offset: -2px }
summary { cursor: pointer }
.findings summary { margin-top: 4px; font-weight: 600 }
.findings details ul { max-height: 320px; overflow: auto; padding: 4px 0 0 16px; list-style: none; color: var(--soft) }
details a { color: var(--info); font-size: 13px; font-weight: 400 }
.shared { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; padding: 10px 20px; border-top: 1px solid var(--line); font-size: 13px }
.shared a { flex: initial; text-decoration: none }
.shared a:hover { text-decoration: underline }
.passed summary { padding: 12px 20px }
.passed h2 { display: inline; margin: 0 8px 0 4px; color: var(--good) }
.passed ul { columns: 260px; padding: 12px 20px; border-top: 1px solid var(--line); list-style: none; font-size: 14px }
.passed li { padding: 2px 0 2px 20px; text-indent: -20px; break-inside: avoid }
.passed li::before { content: "✓"; display: inline-block; width: 20px; text-indent: 0; color: var(--good) }
@media (max-width: 1040px) { body { grid-template-columns: 1fr; padding: 20px 12px } nav { position: static; max-height: none } fieldset { display: flex; flex-wrap: wrap } hr { display: none } }
@media (max-width: 700px) { .previews { grid-template-columns: 1fr } .share { max-width: 420px } }
@media print { body { display: block } nav { display: none } article { content-visibility: visible; break-inside: avoid } }
`
