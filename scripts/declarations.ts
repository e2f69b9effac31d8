import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const OUTPUT_FOLDER = 'dist/types';

function declarationsOf(entries: string[]): Map<string, string> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(entries, {
    ...options,
    outDir: OUTPUT_FOLDER,
    emitDeclarationOnly: true,
    // Otherwise unrelated changes reorder inferred unions, and so the reports in api/.
    stableTypeOrdering: true,
  });
  const texts = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (file, text) => {
    texts.set(path.resolve(file), text);
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return texts;
}

function declarationName(file: string): string {
  return file.replace(/\.[jt]s$/, '.d.ts');
}

/** Writes the declarations that the entries lead to. None may need a package, Node's types included. */
export function emitDeclarations(entries: string[]): void {
  const texts = declarationsOf(entries);
  const reached = new Set(
    entries.map((file) => path.resolve(OUTPUT_FOLDER, declarationName(file))),
  );
  for (const file of reached) {
    const text = texts.get(file);
    if (text === undefined) throw new Error(`${file} is imported, but was not emitted.`);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) {
        throw new Error(`${file} is public, and imports "${fileName}", which users may not have.`);
      }
      reached.add(path.resolve(path.dirname(file), declarationName(fileName)));
    }
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
