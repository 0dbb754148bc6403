import { type Props, textOf } from './tag'

/** Metas that may have several values. */
const REPEATABLE = /^(?:(?:og:(?:image|video|audio)|twitter:image|music:(?:song|album)|video:actor)(?::|$)|citation_|dc(?:terms)?[.:]|(?:og:(?:locale:alternate|see_also)|(?:article|book|video):(?:tag|author|actor|director|writer)|music:musician|fb:(?:admins|pages)|author|theme-color|origin-trial|.*verif(?:y|ication)|msvalidate\.01)$)/

/** Properties that describe the media, song or actor before them. */
const STRUCTURED = /^(og:(?:image|video|audio)|twitter:image|music:(?:song|album)|video:actor):(?:url|secure_url|type|width|height|alt|duration|disc|track|role)$/

/** What follows from a meta's name. */
export interface MetaKind {
  /** The name, property or pragma in lower case. */
  name: string
  /** Whether one entry may give it several values. */
  repeatable: boolean
  /** For a structured property such as `og:image:width`, the name of its root. */
  root: string | undefined
}

/** Holds names, never values, and only so many. */
const kinds = new Map<string, MetaKind>()

/** The kind of a meta. */
export function metaKind(props: Props): MetaKind {
  const given = textOf(props.name || props.property || props['http-equiv'])
  let kind = kinds.get(given)
  if (!kind) {
    const name = given.toLowerCase()
    kind = { name, repeatable: REPEATABLE.test(name), root: STRUCTURED.exec(name)?.[1] }
    if (kinds.size > 999) kinds.clear()
    if (given.length < 100) kinds.set(given, kind)
  }
  return kind
}
