import type { Absent, Leaf } from './values'

/**
 * A framework's reactive container, described so that it can be passed as a type argument.
 *
 * TypeScript cannot pass `Ref` without its own argument. A box stands in for it: we fill in `content`, and read back
 * `container`, which the adapter has written in terms of `this['content']`. Every `Resolvable…` type takes a box and
 * then accepts its container wherever it accepts a getter. Nothing is registered globally, so one framework's
 * containers never become valid in another's input.
 *
 * @example
 * interface RefBox extends Box { container: Readonly<Ref<this['content']>> }
 * type ReactiveHead = ResolvableHead<RefBox>
 */
export interface Box {
  content: unknown
  container: unknown
}

/** `T`, nothing, or either in the container of `B`. */
export type MaybeBoxed<T, B extends Box = never> = T | Absent | (B & { content: T | Absent })['container']

/** A source of values over time, such as a store or an observable. */
export interface Subscribable<T> {
  subscribe: (listener: (value: T) => void) => unknown
}

/** `T` or a way to get it. Promises, subscribables and a getter's signal need `PromisesPlugin`. */
export type ResolvableValue<T, B extends Box = never> =
  | MaybeBoxed<T, B>
  | ((signal: AbortSignal) => MaybeBoxed<T, B> | PromiseLike<T | Absent> | (() => T | Absent))
  | PromiseLike<T | Absent>
  | Subscribable<T | Absent>

/** The plain type `T`, with a `ResolvableValue` allowed in its place and at every depth inside it. */
export type Resolvable<T, B extends Box = never> = ResolvableValue<ResolvableInside<T, B>, B>

/**
 * The plain type `T`, with everything inside it resolvable. It maps each member of a union apart, which keeps `rel`
 * tied to the attributes that it requires, and the compiler expands a property only when a program uses it.
 */
export type ResolvableInside<T, B extends Box = never>
  = T extends Leaf ? T
    : T extends readonly (infer Item)[] ? readonly Resolvable<Item, B>[]
    // Free-form JSON is typed `object`, which admits getters already.
    : [keyof T] extends [never] ? T : ResolvableProperties<T, B>

/** An object whose properties are resolvable, except those where a function is the value itself. */
export type ResolvableProperties<T, B extends Box = never> = {
  [Key in keyof T]: Key extends 'titleTemplate' | `on${string}` ? MaybeBoxed<T[Key], B> : Resolvable<T[Key], B>
}

/** `ResolvableProperties`, each of them optional. */
export type DeepResolvableProperties<T, B extends Box = never> = ResolvableProperties<Partial<T>, B>

/** Another name for `Resolvable`. */
export type ResolvableUnion<T> = Resolvable<T>
