import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default [
  { ignores: ['**/dist', '**/.angular', '**/.svelte-kit', '**/.nuxt', '**/.output'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  stylistic.configs.recommended,
  { files: ['**/*.{js,jsx,mjs,ts,tsx}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      '@stylistic/max-statements-per-line': 'off',
      '@stylistic/quotes': ['error', 'single', { avoidEscape: true, allowTemplateLiterals: 'always' }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['packages/unhead/src/{engine,meta,server}/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'Buffer'],
      'no-restricted-imports': ['error', { patterns: ['node:*', '**/client/*'] }],
    },
  },
]
