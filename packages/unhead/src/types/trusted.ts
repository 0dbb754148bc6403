import type { DomWindow } from './dom'

/** A `TrustedScriptURL`, in a program that declares it, as `@types/trusted-types` does. */
export type TrustedUrl = DomWindow extends { TrustedScriptURL: { prototype: infer Value } } ? Value : never

/** What the client needs of a policy from `trustedTypes.createPolicy`. A method refuses its input by throwing. */
export interface TrustedTypesPolicy {
  createScript?(code: string): unknown
  createScriptURL?(url: string): unknown
  createHTML?(markup: string): unknown
}
