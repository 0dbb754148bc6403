export * from 'unhead/utils'
