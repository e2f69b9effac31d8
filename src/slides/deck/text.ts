/** Text frames, paragraphs, lists, fields and tables. */
export interface TextSource {
  /** Whether a shape breaks its lines at its edges. */
  wrapsText(): boolean;
}
