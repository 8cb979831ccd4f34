/** Hears of each access to a memory, before it happens. */
export interface Watcher {
  read(index: number): void;
  write(index: number, word: number): void;
}

/** The same words, with every read and write by index told to a watcher. It suits any engine. */
export function watchWords(words: Uint16Array, watcher: Watcher): Uint16Array {
  const indexOf = (key: string | symbol): number =>
    typeof key === "string" ? Number(key) : Number.NaN;
  return new Proxy(words, {
    get(_, key) {
      const index = indexOf(key);
      if (index >= 0) watcher.read(index);
      const value = index >= 0 ? words[index] : Reflect.get(words, key);
      return typeof value === "function" ? value.bind(words) : value;
    },
    set(_, key, value) {
      watcher.write(indexOf(key), value & 0xffff);
      words[indexOf(key)] = value;
      return true;
    },
  });
}
