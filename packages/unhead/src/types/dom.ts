// The DOM's types where a program has them. A server project without the DOM lib gets stand-ins, and no errors.
type Instance<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer Value }> ? Value : object

/** `Document`, in a program with the DOM lib. */
export type DomDocument = Instance<'Document'>

/** `Element`, in a program with the DOM lib. */
export type DomElement = Instance<'Element'>

/** `HTMLElement`, in a program with the DOM lib. */
export type DomHtmlElement = Instance<'HTMLElement'>

/** `Window`, in a program with the DOM lib. */
export type DomWindow = Instance<'Window'>
