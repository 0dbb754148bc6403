import { getRequestEvent } from 'solid-js/web'
import { THEME } from '../heads.js'

export function renderOptions({ response }) {
  const nonce = crypto.randomUUID()
  response.headers.set('content-security-policy', `script-src 'self' 'nonce-${nonce}'`)
  return { nonce }
}

export function Document(props) {
  return (
    <html>
      <head>
        <script nonce={getRequestEvent().nonce} innerHTML={THEME} />
        {props.assets}
      </head>
      <body>
        <div id="app">{props.children}</div>
        {props.scripts}
      </body>
    </html>
  )
}
