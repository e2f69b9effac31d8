import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** A folder of `src` imports only from `grammar` and from folders before it in this list. */
const LAYERS = [
  'core',
  'input',
  'syntax',
  'sac',
  'geometry',
  'values',
  'text',
  'cascade',
  'xml',
  'animation',
  'svg',
  'layout',
  'drawing',
  'flatten',
  'svgo',
  'files',
  'canvas',
  'scene',
  'raster',
  'slides',
  'inspector',
  'cli',
];

function forbid(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const nodeModules = {
  regex: '^node:',
  allowTypeImports: true,
  message: 'The library also runs in browsers: reach Node through src/core/platform.ts.',
};

const layerRules = LAYERS.slice(0, -1).map((layer, index) =>
  forbid(`src/${layer}/**`, [
    {
      regex: `^(\\.\\./)+((${LAYERS.slice(index + 1).join('|')})/|(index|sac|cascade|drawing|render|slides|svgo)\\.js$)`,
      message: `src/${layer} may import only from the layers before it (docs/architecture.md).`,
    },
    nodeModules,
  ]),
);

export default defineConfig(
  { ignores: ['dist', 'coverage', 'out'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['src/**', 'grammar/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['examples/**/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', Buffer: 'readonly' } },
  },
  // These files load libraries on first need, in the one way that bundlers follow.
  {
    files: ['src/**/*.cjs'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { sourceType: 'commonjs' },
    rules: {
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/explicit-function-return-type': 'off',
    },
  },
  forbid('grammar/**', [{ regex: '/src/', message: 'grammar is the first layer.' }, nodeModules]),
  layerRules,
);
