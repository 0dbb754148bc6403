export default { prerender: ['/static'] }
