// The plugin is installed in this workspace, where the project's config cannot see it.
export { default as solid } from '@solidjs/vite-plugin'
