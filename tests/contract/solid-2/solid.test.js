import plugin from '@solidjs/vite-plugin'
import { describe } from 'vitest'
import { browserCases } from '../solid/browser-cases.js'
import { serverCases } from '../solid/server-cases.jsx'
import * as major from './major.js'

describe('on the server', () => serverCases(major, 2))
browserCases(import.meta.dirname, plugin, 2)
