import { camelize, Comment, defineComponent, type DefineSetupFnComponent, h, isVNode, type Slots, type SlotsType } from 'vue'
import type { Thing, UseSchemaOrgInput } from '../types'
import { useSchemaOrg } from './use'

/** A component whose attributes and named slots are the properties of a node. The default slot is shown, and gets them. */
export type SchemaOrgComponent = DefineSetupFnComponent<{ as?: string, [property: string]: unknown }, [], SlotsType<Record<string, (node: Thing) => unknown>>>

/** The property that an attribute or a slot stands for: `jobTitle` for `job-title`, `@type` for `type`. */
function propertyOf(name: string): string {
  return name === 'type' || name === 'id' ? `@${name}` : name.endsWith('-input') ? name : camelize(name)
}

function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map(textOf).join('')
  if (isVNode(content)) return content.type === Comment ? '' : textOf(content.children)
  return typeof content === 'string' || typeof content === 'number' ? `${content}` : ''
}

function nodeOf(attrs: Record<string, unknown>, slots: Slots): Thing {
  const given = Object.entries(attrs).filter(([name]) => !/^(?:class$|style$|on[A-Z])/.test(name))
  // Vue keeps flags of its own among the slots.
  for (const [name, slot] of Object.entries(slots)) if (name !== 'default' && /^[^_$]/.test(name)) given.push([name, textOf(slot?.({})).trim()])
  return Object.fromEntries(given.map(([name, value]) => [propertyOf(name), value]))
}

/**
 * Makes a component of a helper.
 * @example
 * const SchemaOrgService = defineSchemaOrgComponent('SchemaOrgService', defineService)
 */
export function defineSchemaOrgComponent<Input = Thing>(name: string, define: (input: Input) => UseSchemaOrgInput): SchemaOrgComponent {
  const component = defineComponent((props: { as?: string }, { attrs, slots }) => {
    const entry = useSchemaOrg(define(nodeOf(attrs, {}) as Input))
    return () => {
      // Vue tracks what a slot reads only while the component renders.
      const node = nodeOf(attrs, slots)
      entry.patch(define(node as Input))
      return slots.default ? h(props.as || 'div', [slots.default(node)]) : null
    }
  }, { name, props: ['as'] })
  // Vue infers only the declared prop, and the properties arrive as attributes.
  return component as unknown as SchemaOrgComponent
}
