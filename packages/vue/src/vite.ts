/** The options of Unhead's build plugin. All are accepted, and none has an effect. */
export type UnheadVueViteOptions = Record<string, unknown>

/**
 * Returns no Vite plugins, because these packages need no build step. It exists for the configurations that call it,
 * as Nuxt's does.
 */
export const Unhead: (options?: UnheadVueViteOptions) => { name: string }[] = () => []
