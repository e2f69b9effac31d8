/** Gathers the declarations for each element from rules whose selectors are lists of names. */
export function declarationsByName(
  rules: readonly (readonly [names: string, declarations: string])[],
): Map<string, string> {
  const defaults = new Map<string, string>();
  for (const [names, text] of rules) {
    for (const name of names.split(' ')) defaults.set(name, `${defaults.get(name) ?? ''}${text};`);
  }
  return defaults;
}
