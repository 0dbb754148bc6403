import { schemaAutoImports } from '../auto-imports'

const FROM = '@unhead/schema-org/vue'

/** A preset for `unplugin-auto-import`. */
export const schemaOrgAutoImports: { from: string, imports: string[] }[] = [{ from: FROM, imports: schemaAutoImports }]

/** The names of all components. */
export const schemaOrgComponents: string[] = [
  'SchemaOrgArticle',
  'SchemaOrgBreadcrumb',
  'SchemaOrgComment',
  'SchemaOrgEvent',
  'SchemaOrgFoodEstablishment',
  'SchemaOrgHowTo',
  'SchemaOrgImage',
  'SchemaOrgJobPosting',
  'SchemaOrgLocalBusiness',
  'SchemaOrgOrganization',
  'SchemaOrgPerson',
  'SchemaOrgProduct',
  'SchemaOrgQuestion',
  'SchemaOrgRecipe',
  'SchemaOrgReview',
  'SchemaOrgVideo',
  'SchemaOrgWebPage',
  'SchemaOrgWebSite',
  'SchemaOrgMovie',
  'SchemaOrgCourse',
  'SchemaOrgItemList',
  'SchemaOrgBook',
  'SchemaOrgSoftwareApp',
]

/** Options of `SchemaOrgResolver`. */
export interface SchemaOrgResolverOptions {
  /** What the names start with in templates: `My` for `<MySchemaOrgArticle>`. */
  prefix?: string
}

/** A resolver for `unplugin-vue-components`, which imports the components that templates use. */
export function SchemaOrgResolver({ prefix = '' }: SchemaOrgResolverOptions = {}): { type: 'component', resolve: (used: string) => { name: string, from: string } | undefined } {
  return {
    type: 'component',
    resolve(used) {
      const name = schemaOrgComponents.find(name => prefix + name === used)
      return name ? { name, from: FROM } : undefined
    },
  }
}
