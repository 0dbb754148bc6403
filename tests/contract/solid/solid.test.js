import plugin from 'vite-plugin-solid'
import { describe } from 'vitest'
import { browserCases } from './browser-cases.js'
import * as major from './major.js'
import { serverCases } from './server-cases.jsx'

describe('on the server', () => serverCases(major, 1))
browserCases(import.meta.dirname, plugin, 1)
