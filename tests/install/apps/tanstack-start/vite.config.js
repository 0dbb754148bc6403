import { tanstackStart } from '@tanstack/react-start/plugin/vite'

const prerender = { enabled: true, autoStaticPathsDiscovery: false, crawlLinks: false }

export default { plugins: [tanstackStart({ prerender, pages: [{ path: '/static' }] })] }
