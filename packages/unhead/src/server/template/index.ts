export { type PreparedTemplate, prepareTemplate } from './prepare'
export { transformHtmlTemplate, transformHtmlTemplateRaw } from './transform'
