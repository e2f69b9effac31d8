import { execFile } from 'node:child_process';

export function svg(body: string, css = ''): string {
  const style = `<style><![CDATA[${css}]]></style>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8">${style}${body}</svg>`;
}

export function times(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join('');
}

export function sourceUrl(file: string): string {
  return JSON.stringify(new URL(`../../src/${file}`, import.meta.url).href);
}

/** Runs a module in a process of its own, which may die. */
export function runModule(
  code: string,
  flags: readonly string[] = [],
): Promise<{ stdout: string; signal: string | undefined }> {
  const args = [...flags, '--import', 'tsx', '--input-type=module', '--eval', code];
  return new Promise((resolve) => {
    execFile(process.execPath, args, (error, stdout) => resolve({ stdout, signal: error?.signal }));
  });
}
