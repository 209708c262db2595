import js from '@eslint/js';
import globals from 'globals';

const markup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property, message: 'Text is never markup: use element().' }));

export default [
  { ignores: ['types/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error', 'no-restricted-properties': ['error', ...markup] },
  },
  { files: ['test/**'], languageOptions: { globals: globals.node } },
];
