import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isTargetName } from '../fuzz/inputs.js';
import { runTarget } from '../fuzz/targets.js';

const FINDINGS = new URL('../corpus/findings/', import.meta.url);

for (const target of readdirSync(FINDINGS)) {
  for (const name of readdirSync(new URL(target, FINDINGS))) {
    test(`${target}/${name} is no longer a finding`, async () => {
      assert.ok(isTargetName(target), 'a folder has the name of its target');
      await runTarget(target, readFileSync(new URL(`${target}/${name}`, FINDINGS)));
    });
  }
}

test.run();
