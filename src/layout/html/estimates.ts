/**
 * Without fonts, the width of text is an estimate. Tools size a label to fit its text exactly, so a
 * small error would wrap it, cut it or push it off centre. Layout forgives errors up to these shares.
 */

export const ESTIMATE_ERROR = 0.05;

/** Cutting words off is worse than letting them stick out. */
export const ESTIMATE_ERROR_AT_CLIPS = 0.15;
