const plainName = (name: string): string => name.replace(/^\.|:$/g, "").toLowerCase();

/** The name under which a program has a label that a user has typed. Its case and its dot do not matter. */
export function findLabel(symbols: ReadonlyMap<string, number>, text: string): string | undefined {
  if (symbols.has(text)) return text;
  const wanted = plainName(text.trim());
  return [...symbols.keys()].find((name) => plainName(name) === wanted);
}
