import type { Node, Program } from 'oxc-parser'
import { createLocator } from '../locate'
import type { Module } from '../module'
import { findEntryPoint } from '../packages'
import { textOf } from '../syntax'

/** What JSX and Vue's templates compile to. Each takes a component and then its props. */
const FACTORIES = /^(?:h|jsxs?|jsxDEV|createElement|createBlock|createVNode|ssrRenderComponent)$/

/** The names under which the module imports `Head` or `Helmet`. */
function findLocalNames({ body }: Program): string[] {
  return body.flatMap(node => node.type === 'ImportDeclaration' && findEntryPoint(node.source.value) ? node.specifiers : [])
    .filter(specifier => specifier.type === 'ImportSpecifier' && 'name' in specifier.imported && /^(?:Head|Helmet)$/.test(specifier.imported.name))
    .map(({ local }) => local.name)
}

/** In development, Vue's templates read an import as `$setup["Head"]`. */
function nameOf(component: Node | undefined): string | undefined {
  if (component?.type === 'Identifier') return component.name
  if (component?.type === 'MemberExpression' && 'name' in component.object && component.object.name === '$setup') return textOf(component.property)
}

/** Gives each `<Head>` and `<Helmet>` the prop `unheadSource`, such as `src/App.vue:4:1`, which its adapter takes for the entry's name. */
export function nameComponents(module: Module): void {
  const names: unknown[] = findLocalNames(module.program)
  const locate = createLocator(module)
  for (const { name, node: { start, arguments: [component, props] } } of module.calls) {
    if (!FACTORIES.test(name) || !names.includes(nameOf(component))) continue
    const field = `unheadSource: ${JSON.stringify(locate(start))}`
    if (props?.type === 'ObjectExpression') module.output.appendLeft(props.start + 1, ` ${field},`)
    else if (props?.type === 'Literal' && props.value === null) module.output.update(props.start, props.end, `{ ${field} }`)
  }
}
