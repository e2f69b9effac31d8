import type { Bridge } from './bridge.js';
import { htmlBridge } from './html/html-bridge.js';
import { imageBridge } from './image-bridge.js';
import { shapeBridges } from './shape-bridge.js';
import { structureBridges } from './structure-bridges.js';
import { textBridge } from './text/text-bridge.js';

/** The bridges that every context starts with. */
export function defaultBridges(): Bridge[] {
  return [...structureBridges(), ...shapeBridges(), imageBridge(), textBridge(), htmlBridge()];
}
