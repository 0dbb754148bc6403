import { createHelper } from '../define'
import { HowToId, IDENTITY, PrimaryArticleId, PrimaryWebPageId, RecipeId, referTo, setDefault } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'
import type { MonetaryAmount } from './offers'
import type { Rated } from './reviews'
import type { VideoObject } from './video'

/** One direction within a step. */
export interface HowToDirection extends Thing {
  text?: string
}

/** Completes a `HowToDirection`. */
export const howToStepDirectionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('HowToDirection')

/** A step of a guide or a recipe. */
export interface HowToStep extends Thing {
  text?: string
  itemListElement?: NodeRelations<HowToDirection | string>
  video?: NodeRelation<VideoObject>
}

/** Completes a `HowToStep`. */
export const howToStepResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('HowToStep')

/** Defines a step of a guide or a recipe. */
export const defineHowToStep: NodeHelper<HowToStep> = /* @__PURE__ */ createHelper(howToStepResolver)

/** A guide in steps. */
export interface HowTo extends Thing {
  step?: NodeRelations<HowToStep | string>
  totalTime?: string
  inLanguage?: string
  estimatedCost?: MonetaryAmount | string
  supply?: NodeRelations<Thing | string>
  tool?: NodeRelations<Thing | string>
  video?: NodeRelations<VideoObject>
}

/** Completes a `HowTo`. */
export const howToResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('HowTo', {
  idPrefix: ['url', HowToId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image', 'inLanguage'],
  links: { mainEntityOfPage: PrimaryWebPageId },
})

/** Defines a guide in steps. */
export const defineHowTo: NodeHelper<HowTo> = /* @__PURE__ */ createHelper(howToResolver)

/** What one serving holds. */
export interface NutritionInformation extends Thing {
  calories?: string
}

/** A recipe. */
export interface Recipe extends Rated {
  recipeIngredient?: Arrayable<string>
  keywords?: Arrayable<string>
  recipeCuisine?: Arrayable<string>
  recipeCategory?: Arrayable<string>
  suitableForDiet?: Arrayable<string>
  recipeInstructions?: NodeRelations<HowToStep | string>
  prepTime?: string
  cookTime?: string
  totalTime?: string
  cookingMethod?: string
  recipeYield?: Arrayable<string | number>
  nutrition?: NutritionInformation
  author?: NodeRelations<Identity | string>
  datePublished?: ResolvableDate
  video?: NodeRelations<VideoObject>
}

/** Completes a `Recipe`. */
export const recipeResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Recipe', {
  idPrefix: ['url', RecipeId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image', 'datePublished'],
  roots: ['author'],
  resolveRootNode(node, graph) {
    const article = graph.find(PrimaryArticleId)
    setDefault(node, 'mainEntityOfPage', referTo(article ?? graph.find(PrimaryWebPageId)))
    if (article) setDefault(node, 'author', article.author ?? referTo(graph.find(IDENTITY)))
  },
})

/** Defines a recipe. */
export const defineRecipe: NodeHelper<Recipe> = /* @__PURE__ */ createHelper(recipeResolver)
