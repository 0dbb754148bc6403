import { renderToStream } from 'solid-js/web'
import plugin from 'vite-plugin-solid'
import { streamingCases } from './streaming-cases.js'
import * as major from './major.js'

streamingCases(import.meta.dirname, plugin, { ...major, renderToStream }, 1)
