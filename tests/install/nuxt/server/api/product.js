export default () => ({ name: 'Kettle', summary: 'Boils <water> & "more"' })
