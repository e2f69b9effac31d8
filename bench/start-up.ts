import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { COLD, type Comparison, type Contender } from './comparison.js';
import { ICON } from './documents.js';

function command(name: string, args: string[]): Contender {
  return {
    name,
    prepare() {
      writeFileSync('out/icon.svg', ICON);
      return () => {
        const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
        if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
      };
    },
  };
}

export const START_UP: Comparison = {
  schedule: COLD,
  contenders: [
    command('node -e 0', ['-e', '0']),
    command('saccade flatten', ['dist/cli.js', 'flatten', 'out/icon.svg']),
  ],
  targets: [
    {
      name: 'times the time of bare Node',
      value: (time) => time('saccade flatten') / time('node -e 0'),
    },
  ],
};
