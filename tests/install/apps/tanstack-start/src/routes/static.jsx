import { createFileRoute } from '@tanstack/react-router'
import { Page } from '../page.jsx'

export const Route = createFileRoute('/static')({ component: () => <Page name="static" /> })
