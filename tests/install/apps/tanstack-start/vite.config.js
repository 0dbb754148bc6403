import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import { Unhead } from '@unhead/react/vite'

const prerender = { enabled: true, autoStaticPathsDiscovery: false, crawlLinks: false }

export default { plugins: [tanstackStart({ prerender, pages: [{ path: '/static' }] }), process.env.LAZY_HEAD && Unhead({ lazyHead: true })] }
