import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { noImportCircles } from './scripts/no-import-circles.js'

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
    // Functions in these tests run in a page, where `page.js` has defined these.
    files: ['tests/core/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        'adapterHead attributes client frame pageOf parse plugins pushAll server serverPage useHead useHeadSafe useSeoMeta watch'.split(' ').map(name => [name, 'readonly']),
      ),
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
    files: ['packages/*/src/**/*.ts'],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'local/no-import-circles': 'error' },
  },
  {
    files: ['packages/unhead/src/{engine,meta,server}/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'Buffer'],
      'no-restricted-imports': ['error', { patterns: ['node:*', '**/client/*'] }],
    },
  },
  {
    files: ['packages/unhead/src/{engine,meta,types}/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*', '**/client/*', '**/server/*'] }] },
  },
]
