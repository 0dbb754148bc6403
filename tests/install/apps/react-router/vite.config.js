import { reactRouter } from '@react-router/dev/vite'
import { Unhead } from '@unhead/react/vite'

export default { plugins: [reactRouter(), process.env.LAZY_HEAD && Unhead({ lazyHead: true })] }
