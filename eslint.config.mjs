import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = '**/*.test.ts';

const forbidImports = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  globalIgnores(['**/dist', '**/build', '.nx', 'results']),
  js.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['{packages,test,tools,benchmarks}/**/*.{ts,tsx}'],
    ignores: [TESTS],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Whatever may have to reach a worker is asynchronous, also where it does not wait.
      '@typescript-eslint/require-await': 'off',
      // The kernels' enums are indices, and come out of typed arrays as plain numbers.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    // In AssemblyScript, == is the strict comparison and literals may be 64 bits wide.
    files: ['assembly/**/*.ts'],
    rules: { eqeqeq: 'off', 'no-loss-of-precision': 'off' },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    ignores: ['packages/core/src/node/**', TESTS],
    rules: forbidImports(['node:*'], 'The core also runs in browsers; Node belongs in src/node.'),
  },
  {
    files: ['packages/{cli,web}/**/*.{ts,tsx}'],
    rules: forbidImports(
      ['**/core/src/**', '@rarefy/kernels*'],
      'Use the entry points of @rarefy/core.',
    ),
  },
);
