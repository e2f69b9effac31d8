#!/usr/bin/env node
/** Starts the command. From version 22 on, Node can keep what it compiles in a cache of its own. */

const modules = process.getBuiltinModule('node:module') as { enableCompileCache?: () => void };
modules.enableCompileCache?.();

await import('./main.js');
