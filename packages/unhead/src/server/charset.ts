import { metaName } from '../engine/identity'
import { type Tag, textOf } from '../engine/tag'

/** Whether the tag declares the page's encoding, in either of the two ways. */
export function declaresCharset({ tag, props }: Tag): boolean {
  return tag === 'meta' && (!!props.charset || (metaName(props) === 'content-type' && /charset/i.test(textOf(props.content))))
}
