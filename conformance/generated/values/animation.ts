import type { ValueRow } from './common.js';

const TIMES = '0s | 1s | 250ms | -1s | calc(1s / 4) | 1s, 2s | 0 | auto';

/** No keyframes have these names, so nothing moves. */
export const ANIMATION_VALUES: readonly ValueRow[] = [
  ['animation-name', 'none | spin | "a b" | "none" | spin, none, Fade | ease | default | 1'],
  ['animation-duration animation-delay', TIMES],
  [
    'animation-timing-function',
    `ease | linear | ease-in | ease-out | ease-in-out | step-start | step-end | steps(3) |
    steps(2, jump-both) | steps(2, start) | steps(1, jump-none) | cubic-bezier(0.1, -2, 0.5, 3) |
    cubic-bezier(2, 0, 0, 0) | linear(0, 0.25 75%, 1) | linear(0 0% 20%, 1) | ease, linear |
    steps(calc(5 / 2))`,
  ],
  ['animation-iteration-count', '1 | 0 | 2.5 | infinite | 2, infinite | calc(1 / 4) | -1'],
  ['animation-direction', 'normal | reverse | alternate | alternate-reverse | reverse, normal'],
  ['animation-fill-mode', 'none | forwards | backwards | both | both, none'],
  ['animation-play-state', 'running | paused | paused, running'],
  ['animation-composition', 'replace | add | accumulate | add, replace'],
  [
    'animation-timeline',
    `auto | none | --t | auto, --t | scroll() | view() | scroll(root x) | scroll(block nearest) |
    view(inline 1em 10%) | view(auto auto) | t | scroll(1px)`,
  ],
  [
    'animation -webkit-animation',
    `none | spin 1s | 1s 2s spin | spin 2s linear -1s infinite alternate both paused |
    ease ease | spin 1s, fade 250ms steps(2) 3 | 0s 1s | auto spin | "x" reverse | 1s 2s 3s`,
  ],
];
