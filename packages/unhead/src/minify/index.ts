export { minifyCss as minifyCSS } from './css'
export { minifyJs as minifyJS } from './js'
export { minifyJson as minifyJSON } from './json'
