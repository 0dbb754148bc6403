export const metadata = { title: 'Plain' }

export default () => <h1>Plain</h1>
