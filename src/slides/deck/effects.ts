/** Animations and transitions. */
export interface EffectSource {
  /** Whether a slide has any animation. */
  hasEffects(): boolean;
}
