import { solidStart } from '@solidjs/start/config'
import { Unhead } from '@unhead/solid-js/vite'

export default { plugins: [solidStart(), process.env.LAZY_HEAD && Unhead({ lazyHead: true })] }
