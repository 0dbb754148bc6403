import { Page } from '../page.jsx'

export default () => <Page name="home" />
