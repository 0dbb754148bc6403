import { type Props, textOf } from './tag'

/** Metas that may have several values. */
const REPEATABLE = /^(?:(?:og:(?:image|video|audio)|twitter:image|music:(?:song|album)|video:actor)(?::|$)|citation_|dc(?:terms)?[.:]|(?:og:(?:locale:alternate|see_also)|(?:article|book|video):(?:tag|author|actor|director|writer)|music:musician|fb:(?:admins|pages)|author|theme-color|origin-trial|.*verif(?:y|ication)|msvalidate\.01)$)/

/** Properties that describe the media, song or actor before them. */
const STRUCTURED = /^(og:(?:image|video|audio)|twitter:image|music:(?:song|album)|video:actor):(?:url|secure_url|type|width|height|alt|duration|disc|track|role)$/

/** Whether one entry may give the meta of this name, in lower case, several values. */
export function isRepeatable(name: string): boolean {
  return REPEATABLE.test(name)
}

/** A meta's name, property or pragma in lower case. */
export function metaName(props: Props): string {
  return textOf(props.name || props.property || props['http-equiv']).toLowerCase()
}

/** For a structured property such as `og:image:width`, the name of its root. */
export function rootName(props: Props): string | undefined {
  return STRUCTURED.exec(metaName(props))?.[1]
}
