// What every entry point exports beside its own `useSchemaOrg`.
export { defineSchemaOrgResolver } from './define'
export { type PluginSchemaOrgOptions, UnheadSchemaOrg } from './head/plugin'
export * from './nodes'
export type { Arrayable, IdReference, MetaInput, MetaInput as UserConfig, NodeRelation, NodeRelations, ResolvableDate, ResolvedMeta, SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition, Thing, UseSchemaOrgInput } from './types'
