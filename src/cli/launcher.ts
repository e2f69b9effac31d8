#!/usr/bin/env node
/** Starts the command. From version 22 on, Node can keep what it compiles in a cache of its own. */

const modules = process.getBuiltinModule('node:module') as { enableCompileCache?: () => void };
modules.enableCompileCache?.();

// The process is ours. We bring our own glyphs, so Skia need not list the system's fonts as it starts.
process.env.DISABLE_SYSTEM_FONTS_LOAD ??= '1';

await import('./main.js');
