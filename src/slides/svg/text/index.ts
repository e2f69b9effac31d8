export { drawTable } from './table.js';
export { drawText, grownBox } from './text.js';
