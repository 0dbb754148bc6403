import { type Article, defineArticle, defineEvent, defineLocalBusiness, defineOffer, defineOrganization, defineProduct, defineSchemaOrgResolver, defineWebPage, UnheadSchemaOrg, useSchemaOrg } from '@unhead/schema-org'
import type { ArticleSimple, Id, NutritionInformation, OptionalSchemaOrgPrefix, WithResolver } from '@unhead/schema-org'
import { defineSchemaOrgComponent, SchemaOrgArticle, useSchemaOrg as useInVue } from '@unhead/schema-org/vue'
import { createHead } from 'unhead/server'
import { computed, h, ref } from 'vue'

interface Row { name: string, stock: number }
declare const row: Row

const head = createHead({ plugins: [UnheadSchemaOrg({ host: 'https://tea.example' })] })
const guild = defineOrganization({ name: 'Guild', foundingDate: new Date(), anyOther: 1 })
const article: Article = { headline: guild.name, author: [guild, 'Sam', { '@id': '#me' }, { name: 'Kim' }], anyOther: 1 }
const term = defineSchemaOrgResolver({ defaults: { '@type': 'DefinedTerm' }, resolve: node => ({ ...node, termCode: node.name }) })

useSchemaOrg(head, [
  defineWebPage(),
  defineArticle(article),
  defineProduct(row),
  defineProduct({ brand: { name: 'Guild' }, offers: { lowPrice: 1, highPrice: 2 } }),
  defineProduct(() => ({ name: () => 'Pot', offers: [defineOffer({ price: 1 }), { price: '2', availability: 'InStock' }, 3] })),
  defineLocalBusiness({ '@type': ['Store', 'PetStore'], 'openingHoursSpecification': [{ dayOfWeek: ['Monday'], opens: '09:00' }] }),
  { _resolver: term },
  row.stock > 0 && { '@type': 'Thing' },
], { tagPosition: 'head' }).patch(defineWebPage())
useInVue([defineProduct(ref({ name: 'Pot' })), defineProduct({ name: computed(() => 'Pot'), offers: { price: ref(1) } })])

interface Post extends ArticleSimple { '@id': Id, 'food': NutritionInformation, 'stock': OptionalSchemaOrgPrefix<'InStock'> }
declare const post: WithResolver<Post>
h(SchemaOrgArticle, { as: 'article', headline: post.headline })
h(defineSchemaOrgComponent('SchemaOrgOffer', defineOffer), { price: 1 })

// @ts-expect-error A name is text.
defineProduct({ name: 1 })
// @ts-expect-error Also behind a getter.
defineProduct(() => ({ name: 1 }))
// @ts-expect-error There is no such availability.
defineProduct({ offers: [{ price: 1, availability: 'Plenty' }] })
// @ts-expect-error A date is a Date or text.
defineEvent({ startDate: true })
// @ts-expect-error There is no such position.
useSchemaOrg(head, [], { tagPosition: 'footer' })
