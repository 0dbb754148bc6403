import { createStreamableHead, HeadStream } from '@unhead/solid-js/stream/client'
import { createApp } from './streaming-app.jsx'
import * as major from './major.js'

major.hydrate(createApp(major, { head: createStreamableHead(), data: new Promise(() => {}), HeadStream }), document.querySelector('#app'))
