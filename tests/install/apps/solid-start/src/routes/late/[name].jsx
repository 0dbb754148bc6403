import { createAsync } from '@solidjs/router'
import { Suspense } from 'solid-js'
import { loadName } from '../../load-name.js'
import { Page } from '../../page.jsx'

export default function Late(props) {
  const name = createAsync(() => loadName(props.params.name))
  return <Suspense fallback="Loading"><Page name={name()} /></Suspense>
}
