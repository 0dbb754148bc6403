import unhead from '@unhead/eslint-plugin'
import svelte from 'svelte-eslint-parser'
import typescript from 'typescript-eslint'
import vue from 'vue-eslint-parser'
import project from '../eslint.config.js'

export default [
  // The project's own rules are for plain scripts.
  ...project.map(config => ({ ignores: ['**/*.{vue,svelte}'], ...config })),
  { files: ['**/*.vue'], languageOptions: { parser: vue, parserOptions: { parser: typescript.parser } } },
  { files: ['**/*.svelte'], languageOptions: { parser: svelte, parserOptions: { parser: typescript.parser } } },
  unhead.configs.recommended,
  // The examples have CanonicalPlugin, which makes their URLs absolute.
  { rules: { '@unhead/non-absolute-canonical': 'off', '@unhead/non-absolute-og-url': 'off' } },
]
