import { createElement } from 'react'
import { Helmet } from 'react-helmet-async'

export { HelmetProvider } from 'react-helmet-async'

/** An input of a title and metas, as react-helmet-async takes it. */
export function HelmetPart({ input: { title, meta } }) {
  return createElement(Helmet, null, title && createElement('title', null, title), ...meta.map(props => createElement('meta', props)))
}
