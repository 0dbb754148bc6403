import type { Box, ResolvableValue } from 'unhead/types'

/** One value or a list of them. */
export type Arrayable<T> = T | readonly T[]

/** The `@id` of a node: a URL, a fragment such as `#me`, or a key. */
export type Id = string

/** A pointer to another node of the graph. */
export interface IdReference { '@id': string }

/** A node in place, a helper's result, or a pointer. */
export type NodeRelation<T> = T | IdReference | { _resolver: object }

/** One or more related nodes. */
export type NodeRelations<T> = Arrayable<NodeRelation<T>>

/** A `Date`, or a date in ISO 8601. */
export type ResolvableDate = string | Date

/** A member of an enumeration, by its name or its URL. */
export type OptionalSchemaOrgPrefix<Name extends string> = Name | `https://schema.org/${Name}`

/** Any string, with `Known` offered by the editor. */
export type Suggest<Known extends string> = Known | (string & Record<never, never>)

/** What every node may have. Any other property of the vocabulary is allowed too. */
export interface Thing {
  '@id'?: string
  '@type'?: Arrayable<string>
  'name'?: string
  'alternateName'?: Arrayable<string>
  'description'?: string
  'url'?: string
  'sameAs'?: Arrayable<string>
  'image'?: NodeRelations<Thing | string>
  'mainEntityOfPage'?: NodeRelations<Thing | string>
  [property: string]: unknown
}

interface ValueBox extends Box { container: Readonly<Record<'value', this['content']>> }

/** Keeps functions and lists from passing as a node whose properties are all optional. */
interface OnlyObject { [Symbol.hasInstance]?: never, [Symbol.iterator]?: never }

type ReactiveInside<T>
  = T extends string | number | boolean | Date | undefined | { _resolver: object } ? T
    : T extends IdReference ? { '@id': ResolvableValue<string, ValueBox> }
    : T extends readonly (infer Item)[] ? readonly Reactive<Item>[]
    : [keyof T] extends [never] ? T
    : object & OnlyObject & { [Key in keyof T as string extends Key ? never : Key]?: Reactive<T[Key]> }

/** `T` with getters and refs allowed at every depth. All of it is optional, since the page or another entry may add the rest. */
export type Reactive<T> = ResolvableValue<ReactiveInside<T>, ValueBox>

/** What a helper returns: its input's properties, where it has any, and the mark. */
export type DefinedNode<Input> = (Input extends { value: unknown } | ((...parameters: never[]) => unknown) | false | null | undefined ? unknown : Input) & { _resolver: object }

/** Marks its input as a node of one kind. */
export type NodeHelper<T> = <Input extends Reactive<T>>(input?: Input) => DefinedNode<Input>

/** A node or a list of nodes, or a getter or ref for either. */
export type UseSchemaOrgInput = object | false | null | undefined

/** What nodes inherit from the site and the page. */
export interface MetaInput {
  /** The site's address, such as `https://example.com`. */
  host?: string
  /** The page's path below `host`. */
  path?: string
  /** The page's address, where there is no `path`. */
  url?: string
  /** Whether `path` ends in a slash. */
  trailingSlash?: boolean
  inLanguage?: string
  /** An ISO 4217 code, such as `EUR`. */
  currency?: string
  title?: string
  description?: string
  image?: string
  datePublished?: ResolvableDate
  dateModified?: ResolvableDate
  /** Where the script goes; by default, to the end of the body. */
  tagPosition?: 'head' | 'body' | 'bodyOpen' | 'bodyClose'
}

/** The params of one render. `host` and `url` are empty when nothing gives them. */
export interface ResolvedMeta extends MetaInput {
  host: string
  url: string
  /**
   * What relative URLs resolve against, where `url` has lost the slash that ended the path.
   * @internal
   */
  base?: string
  datePublished?: string
  dateModified?: string
}

/** The graph of one render, as a resolver sees it. */
export interface SchemaOrgGraph {
  meta: ResolvedMeta
  /** The root nodes by `@id`, in order. */
  nodeIndex: Map<string, Thing>
  /** The root node with this `@id`, which may be short, as `#identity` is. */
  find: <Node extends Thing = Thing>(id: string) => Node | undefined
  /** Adds finished nodes to the root. */
  push: (nodes: Arrayable<Thing>) => void
  /**
   * The full id of each given one, which may be short.
   * @internal
   */
  aliases: Map<string, string>
  /**
   * The last number given out, by the start of the id.
   * @internal
   */
  counters: Map<string, number>
  /**
   * Pointers that get their full id once every node is known.
   * @internal
   */
  references: IdReference[]
  /**
   * The root nodes as the entries gave them.
   * @internal
   */
  definitions: SchemaOrgNode[]
}

/** How one kind of node is completed. The functions get a copy of the input, and may change it. */
export interface SchemaOrgNodeDefinition<Node extends Thing = Thing> {
  /** Whether the id starts with the site's or the page's address, and the id of the primary node, if there is one. */
  idPrefix?: 'host' | 'url' | readonly ['host' | 'url', string]
  /** The word in generated ids; by default, the type. */
  alias?: string
  /** Whether a page has just one, whatever its name. */
  single?: boolean
  /** Values for the properties that are not given. A given `@type` joins the one here. */
  defaults?: Partial<Node> | ((graph: SchemaOrgGraph) => Partial<Node>)
  /** The params that fill missing properties, under their own name or under `key`. */
  inheritMeta?: readonly (keyof ResolvedMeta | { meta: keyof ResolvedMeta, key: string })[]
  /** For a property, the kind of node that it holds, or a function that converts its value, in place of its usual meaning. */
  fields?: Record<string, SchemaOrgNodeDefinition | ((value: unknown, graph: SchemaOrgGraph) => unknown)>
  /** The properties whose nodes move to the root of the graph. */
  roots?: readonly string[]
  /** For a missing property of a root node, the id of the node to point to, if the graph has it. */
  links?: Record<string, string>
  /** The property that a bare string or number stands for. */
  shorthand?: string
  /**
   * Whether the table of properties applies although there is a `resolve` function.
   * @internal
   */
  isBuiltIn?: boolean
  /** Reshapes the input before anything else. */
  cast?(input: unknown, graph: SchemaOrgGraph): Node
  /** Finishes the node. Nested plain objects reach it untyped, unless `fields` names them. */
  resolve?(node: Node, graph: SchemaOrgGraph): Node
  /** Runs for a root node once all of them are finished. */
  resolveRootNode?(node: Node, graph: SchemaOrgGraph): void
}

/** Options of `resolveRelation`. */
export interface RelationOptions {
  /** Gives a list even for one node. */
  array?: boolean
  /** Moves the nodes to the root of the graph, and gives pointers to them. */
  root?: boolean
  /** Gives each node an `@id`. */
  generateId?: boolean
  /** Sees each finished node. */
  afterResolve?: (node: Thing) => void
}

/** A node with the mark that a helper gives it. */
export type WithResolver<Node> = Node & { _resolver?: SchemaOrgNodeDefinition }

/** A node as it is given: marked by a helper, and with its own way of meeting an earlier definition. */
export interface SchemaOrgNode extends Thing {
  _resolver?: SchemaOrgNodeDefinition
  _dedupeStrategy?: 'merge' | 'replace'
}
