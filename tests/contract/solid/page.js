import * as major from './major.js'
import { createScenes } from './scenes.jsx'

export const scenes = createScenes(major)
