import { createScenes } from '../solid/scenes.jsx'
import * as major from './major.js'

export const scenes = createScenes(major)
