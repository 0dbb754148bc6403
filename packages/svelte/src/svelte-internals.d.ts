declare module 'svelte/internal/client' {
  export const hydrate_template: ((template: { content: unknown }) => void) | undefined
}
