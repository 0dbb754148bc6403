import { createAsync } from '@solidjs/router'
import { loadName } from '../../load-name.js'
import { Page } from '../../page.jsx'

export default function Product(props) {
  const name = createAsync(() => loadName(props.params.name), { deferStream: true })
  return <Page name={name()} />
}
