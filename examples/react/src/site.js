export const ORIGIN = 'https://example.com'
