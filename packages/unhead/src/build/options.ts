/** Options that the plugin takes for all transforms, and each transform for itself. */
export interface TransformOptions {
  /** `exclude` names files to leave alone. `include` names files to read beside scripts and components. */
  filter?: { exclude?: RegExp[], include?: RegExp[] }
  /** `false` saves the time to make source maps. */
  sourcemap?: boolean
}

/** Options of `transformSeoMeta`. */
export interface SeoMetaOptions extends TransformOptions {
  /** Your own modules that export an adapter's `useSeoMeta` and `useHead`, as the app's imports spell them. */
  importPaths?: string[]
  /** Has no effect: the import of `useHead` is always added. */
  imports?: boolean
}

/** Gives the shorter code, or `null` to leave it as it is. */
export type MinifyFn = (code: string) => string | null | Promise<string | null>

/** Options of `minify`. */
export interface MinifyOptions extends TransformOptions {
  /** Your own minifier for scripts, or `false` to leave them alone. */
  js?: false | MinifyFn
  /** The same for styles. */
  css?: false | MinifyFn
  /** Has no effect. To transpile, do it in `js`. */
  transpile?: boolean | object
}

/** Options of the build plugin. */
export interface UnheadPluginOptions extends TransformOptions {
  /** Gives client builds the lazy head in place of the one from `/client`. */
  lazyHead?: boolean
  /** With `lazyHead`, Vite's HTML preloads the engine at low priority. `false` turns that off. */
  lazyHeadPreload?: boolean
  /** Turns `useSeoMeta` calls into plain tags. On by default. */
  transformSeoMeta?: boolean | SeoMetaOptions
  /** Drops `useServerHead`, `useServerSeoMeta` and `useServerHeadSafe` calls from the client. Off by default. */
  treeshake?: boolean | (TransformOptions & { enabled?: boolean })
  /** Minifies static inline scripts and styles. Off by default. */
  minify?: boolean | MinifyOptions
  /** Adds `ValidatePlugin` in development. On by default. */
  validate?: boolean
  /** Shows the devtools panel under Vite's dev server. On by default. Of an object, only `enabled` counts. */
  devtools?: boolean | { enabled?: boolean } | object
  /** Has no effect: streaming needs no transform. */
  streaming?: boolean | object
  /** Has no effect: inline scripts are served as you wrote them. */
  transformInlineScripts?: boolean | object
  /** Has no effect: the client keeps every tag up to date. */
  serverOnlyCrawlerTags?: boolean | object
}

/** The plugins for each bundler. Their types name no bundler's own, since an app has only one installed. */
export interface UnheadBundlerFactory {
  vite: () => { name: string }[]
  rollup: () => { name: string }[]
  webpack: () => { apply: (compiler: unknown) => void }[]
  rspack: () => { apply: (compiler: unknown) => void }[]
}
