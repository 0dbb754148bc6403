import { describeContract } from '../suite.js'
import * as server from './server.js'

describeContract({ server, client: new URL('client.js', import.meta.url), remedy: /provideClientHead\(\) or provideServerHead\(\)/ })
