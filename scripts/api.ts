/**
 * Writes the public API of each built entry, with all that it refers to, as a report in `api`:
 * `npm run api`. With `--check` it fails if a report is out of date, and shows how.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import { ENTRIES, type Entry } from './entries.js';

const COMMITTED = 'api';
const EXTRACTED = 'out/api/extracted';
const FRESH = 'out/api/fresh';

function configFor({ specifier, types }: Entry): ExtractorConfig {
  const compilerOptions = { target: 'es2023', module: 'nodenext', types: [], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.resolve('package.json'),
    configObject: {
      projectFolder: path.resolve(),
      mainEntryPointFilePath: path.resolve(types),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: specifier.replace('/', '-'),
        reportFolder: path.resolve(EXTRACTED),
        reportTempFolder: path.resolve(EXTRACTED),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
}

/** The extractor's comments are left out: they change with doc comments, which are not the API. */
function extract(config: ExtractorConfig, compilerState: CompilerState): string {
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    compilerState,
    messageCallback(message) {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error(`The API of ${config.mainEntryPointFilePath} has errors.`);
  const report = readFileSync(config.reportFilePath, 'utf8');
  return report.slice(report.indexOf('```ts')).replace(/^ *\/\/.*\n/gm, '');
}

/** The extractor does not tell a class from one that is exported only as a type. */
async function heading({ specifier }: Entry): Promise<string> {
  const values = Object.keys(await import(specifier)).map((name) => `- \`${name}\`\n`);
  return `# \`${specifier}\`

Written by \`npm run api\`. What lacks \`export\` has no public name, but its shape is public.
These exports are values, and the rest are only types:

${values.join('')}
`;
}

async function writeReports(): Promise<void> {
  rmSync(FRESH, { recursive: true, force: true });
  for (const folder of [EXTRACTED, FRESH]) mkdirSync(folder, { recursive: true });
  const configs = ENTRIES.map(configFor);
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
  });
  for (const [index, config] of configs.entries()) {
    const report = (await heading(ENTRIES[index])) + extract(config, compilerState);
    writeFileSync(path.join(FRESH, path.basename(config.reportFilePath)), report);
  }
}

function reportsAgree(): boolean {
  const diff = ['--no-pager', 'diff', '--no-index', COMMITTED, FRESH];
  return spawnSync('git', diff, { stdio: 'inherit' }).status === 0;
}

await writeReports();
if (!process.argv.includes('--check')) {
  cpSync(FRESH, COMMITTED, { recursive: true });
} else if (!reportsAgree()) {
  console.error(
    'The public API has changed. If that was meant, run `npm run api` and commit api/.',
  );
  process.exitCode = 1;
}
