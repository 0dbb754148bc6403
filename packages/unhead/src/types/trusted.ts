/** What the client needs of a policy from `trustedTypes.createPolicy`. A method refuses its input by throwing. */
export interface TrustedTypesPolicy {
  createScript?(code: string): unknown
  createScriptURL?(url: string): unknown
  createHTML?(markup: string): unknown
}
