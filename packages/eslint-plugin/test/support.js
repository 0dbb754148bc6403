import unhead from '@unhead/eslint-plugin'
import { Linter } from 'eslint'
import svelte from 'svelte-eslint-parser'
import typescript from 'typescript-eslint'
import vue from 'vue-eslint-parser'

const linter = new Linter()

const CONFIG = [
  { files: ['**/*.{ts,tsx}'], languageOptions: { parser: typescript.parser } },
  { files: ['**/*.vue'], languageOptions: { parser: vue, parserOptions: { parser: typescript.parser } } },
  { files: ['**/*.svelte'], languageOptions: { parser: svelte, parserOptions: { parser: typescript.parser } } },
  unhead.configs.recommended,
]

/** ESLint's messages for some code, with the recommended rules. */
export function lint(code, file = 'page.js', config = {}) {
  const messages = linter.verify(code, [...CONFIG, config], file)
  const failure = messages.find(({ ruleId }) => !ruleId)
  if (failure) throw new Error(failure.message)
  return messages
}

/** The ids of the rules that some code breaks. */
export function ids(...args) {
  return lint(...args).map(({ ruleId }) => ruleId.replace('@unhead/', ''))
}

/** The code after `eslint --fix`. */
export function fix(code, file = 'page.js') {
  return linter.verifyAndFix(code, CONFIG, file).output
}
