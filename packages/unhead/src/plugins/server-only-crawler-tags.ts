import { toPublic } from '../engine/tag'
import type { HeadPlugin } from '../types/head'
import { isCrawlerTag } from '../utils/crawler'
import { tagsListener } from './listener'

/**
 * For a client head: leaves out the tags that only crawlers read, so those in the document stay as the server sent them.
 * @example
 * createHead({ plugins: [ServerOnlyCrawlerTagsPlugin] })
 */
export const ServerOnlyCrawlerTagsPlugin: HeadPlugin = {
  key: 'serverOnlyCrawlerTags',
  hooks: {
    'entries:normalize': (context) => {
      context.tags = context.tags.filter(tag => !isCrawlerTag(tag))
    },
    // For those that other plugins have made.
    'tags:afterResolve': /* @__PURE__ */ tagsListener(tags => tags.filter(tag => !toPublic([tag]).some(isCrawlerTag))),
  },
}
