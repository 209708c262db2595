import js from '@eslint/js';
import globals from 'globals';

const markup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property, message: 'Text is never markup: use element().' }));

export default [
  { ignores: ['types/', 'dist/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error', 'no-restricted-properties': ['error', ...markup] },
  },
  { files: ['extension/**', 'test/**'], languageOptions: { globals: { chrome: 'readonly' } } },
  { files: ['test/**', 'extension/build.js'], languageOptions: { globals: globals.node } },
];
