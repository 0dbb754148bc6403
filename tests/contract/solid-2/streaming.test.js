import { renderToStream } from '@solidjs/web'
import plugin from '@solidjs/vite-plugin'
import { streamingCases } from '../solid/streaming-cases.js'
import * as major from './major.js'

streamingCases(import.meta.dirname, plugin, { ...major, renderToStream }, 2)
