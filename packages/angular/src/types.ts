// A signal is typed as the getter that it is. Naming it beside getters would stop the compiler from inferring theirs.
import type * as core from 'unhead/types'

/** What `useHead` takes: a head, with a signal or a getter in the place of any part. */
export type UseHeadInput = core.UseHeadInput
/** What `useSeoMeta` takes: flat meta keys, with a signal or a getter in the place of any part. */
export type UseSeoMetaInput = core.ResolvableValue<core.UseSeoMetaInput>
/** What `useHeadSafe` takes: an untrusted head, with a signal or a getter in the place of any part. */
export type UseHeadSafeInput = core.ResolvableValue<core.HeadSafe>
/** The options of one entry. */
export type UseHeadOptions = core.HeadEntryOptions
/** The head of an Angular application. */
export type AngularUnhead = core.Unhead<UseHeadInput>
