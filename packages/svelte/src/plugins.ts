export * from 'unhead/plugins'
