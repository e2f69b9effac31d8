/** Adds to a list in place. `flatMap` takes several times as long, and a spread can overflow the stack. */
export function append<Member>(list: Member[], more: readonly Member[]): void {
  for (let index = 0; index < more.length; index++) list.push(more[index]);
}
