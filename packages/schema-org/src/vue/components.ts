import * as nodes from '../nodes'
import { defineSchemaOrgComponent, type SchemaOrgComponent } from './component'

/** `defineArticle` as a component. */
export const SchemaOrgArticle: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgArticle', nodes.defineArticle)
/** `defineBook` as a component. */
export const SchemaOrgBook: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgBook', nodes.defineBook)
/** `defineBreadcrumb` as a component. */
export const SchemaOrgBreadcrumb: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgBreadcrumb', nodes.defineBreadcrumb)
/** `defineComment` as a component. */
export const SchemaOrgComment: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgComment', nodes.defineComment)
/** `defineCourse` as a component. */
export const SchemaOrgCourse: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgCourse', nodes.defineCourse)
/** `defineEvent` as a component. */
export const SchemaOrgEvent: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgEvent', nodes.defineEvent)
/** `defineFoodEstablishment` as a component. */
export const SchemaOrgFoodEstablishment: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgFoodEstablishment', nodes.defineFoodEstablishment)
/** `defineHowTo` as a component. */
export const SchemaOrgHowTo: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgHowTo', nodes.defineHowTo)
/** `defineImage` as a component. */
export const SchemaOrgImage: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgImage', nodes.defineImage)
/** `defineItemList` as a component. */
export const SchemaOrgItemList: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgItemList', nodes.defineItemList)
/** `defineJobPosting` as a component. */
export const SchemaOrgJobPosting: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgJobPosting', nodes.defineJobPosting)
/** `defineLocalBusiness` as a component. */
export const SchemaOrgLocalBusiness: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgLocalBusiness', nodes.defineLocalBusiness)
/** `defineMovie` as a component. */
export const SchemaOrgMovie: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgMovie', nodes.defineMovie)
/** `defineOrganization` as a component. */
export const SchemaOrgOrganization: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgOrganization', nodes.defineOrganization)
/** `definePerson` as a component. */
export const SchemaOrgPerson: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgPerson', nodes.definePerson)
/** `defineProduct` as a component. */
export const SchemaOrgProduct: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgProduct', nodes.defineProduct)
/** `defineQuestion` as a component. */
export const SchemaOrgQuestion: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgQuestion', nodes.defineQuestion)
/** `defineRecipe` as a component. */
export const SchemaOrgRecipe: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgRecipe', nodes.defineRecipe)
/** `defineReview` as a component. */
export const SchemaOrgReview: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgReview', nodes.defineReview)
/** `defineSoftwareApp` as a component. */
export const SchemaOrgSoftwareApp: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgSoftwareApp', nodes.defineSoftwareApp)
/** `defineVideo` as a component. */
export const SchemaOrgVideo: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgVideo', nodes.defineVideo)
/** `defineWebPage` as a component. */
export const SchemaOrgWebPage: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgWebPage', nodes.defineWebPage)
/** `defineWebSite` as a component. */
export const SchemaOrgWebSite: SchemaOrgComponent = /* @__PURE__ */ defineSchemaOrgComponent('SchemaOrgWebSite', nodes.defineWebSite)
