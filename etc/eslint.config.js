import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['**/dist/', '**/generated/', '**/build/', '**/coverage/', '**/out/', '**/bundles/', 'standalone'] },
  js.configs.recommended,
  ...typescript.configs.strict.map((config) => ({ ...config, files: ['**/*.ts'] })),
  { files: ['**/*.ts'], rules: { '@typescript-eslint/consistent-type-imports': 'error' } },
  {
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-new-func': 'error',
      'prefer-const': 'error',
    },
  },
  {
    // Results and temporaries get their memory from core/allocate. These hold a file's bytes, or an engine's own tables.
    files: ['packages/**/src/**/*.ts'],
    ignores: [
      'packages/core/{allocate,bytes,sources,abstract-classes,zarr}/**',
      'packages/{app,npz}/**',
      'packages/native/src/pack.ts',
      'packages/wasm/src/{rearrange,workspace}.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "NewExpression[callee.name=/^(\\w+\\d+Array|ArrayBuffer|Offsets)$/][arguments.length=1][arguments.0.type!='Literal'][arguments.0.name!=/buffer/][arguments.0.property.name!='buffer'][arguments.0.callee.name!='allocateMemory']",
          message: 'Take the memory from @ndkit/core-allocate.',
        },
      ],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['**/*.browser.js'], languageOptions: { globals: globals.browser } },
];
