import type { SourceMap } from 'magic-string'
import { type Input, type Module, parseModule } from './module'
import { packageOf } from './packages'

/** One kind of edit, and the files that get it. */
export interface Transform {
  edit: (module: Module) => void | Promise<void>
  include: RegExp[]
  exclude: RegExp[]
  sourcemap: boolean
}

/** A module without any of these words is not worth parsing. */
export const MENTIONS_HEAD = /unhead|use(?:Server)?(?:Head|SeoMeta)|useScript|useSchemaOrg|[hH]ead\??\.push\(|dist[/\\]+(?:stream[/\\]+)?client\.js/

const SCRIPT = /\.(?:[cm]?[jt]sx?|astro|mdx?|svelte|vue)(?:\?|$)/
const NOT_CODE = /[?&](?:raw|url|type=style)\b/

/** Whether a transform applies to the file. */
export function readsFile({ include, exclude }: Transform, id: string): boolean {
  // Unlike `test`, `search` keeps no state in a global pattern.
  const matches = (pattern: RegExp): boolean => id.replaceAll('\\', '/').search(pattern) >= 0
  return !exclude.some(matches) && (include.some(matches) || (SCRIPT.test(id) && !NOT_CODE.test(id)))
}

/** Parses a module once and runs the transforms on it. Gives nothing if none has changed it. */
export async function runTransforms(transforms: Transform[], input: Input): Promise<{ code: string, map: SourceMap | null } | undefined> {
  const chosen = transforms.filter(transform => readsFile(transform, input.id))
  const module = chosen.length && MENTIONS_HEAD.test(input.code) && !packageOf(input.id) && parseModule(input)
  if (!module) return
  for (const { edit } of chosen) await edit(module)
  const { output } = module
  if (!output.hasChanged()) return
  const map = chosen.some(({ sourcemap }) => sourcemap) ? output.generateMap({ source: input.id, includeContent: true, hires: 'boundary' }) : null
  return { code: output.toString(), map }
}
