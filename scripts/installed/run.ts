import { execFileSync } from 'node:child_process';

/** The command, from a folder in which the package is installed. */
export const COMMAND = 'node_modules/.bin/saccade';

/** Gives the standard output, and throws if the command fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
}

export function install(cwd: string, specifier: string): void {
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
}
