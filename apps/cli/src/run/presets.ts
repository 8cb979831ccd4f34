import type { Loadable } from "@scrapyard/cpu";
import { type ImageFile, readImage } from "@scrapyard/memory-image";
import { UserError } from "../errors.ts";
import { aboutFile, readUserFile } from "../io/input.ts";
import { sayDiagnostics } from "../io/output.ts";
import { parseNumber } from "../options.ts";
import type { Addresses } from "./addresses.ts";
import type { RunFlags } from "./flags.ts";

type Words = readonly (number | undefined)[];

/** Words by their address, the first at the index `start`. Zeros past the end of memory are dropped. */
function place(flag: string, { cpu, memory }: Addresses, start: number, words: Words): Loadable {
  const needed = start + words.findLastIndex(Boolean) + 1;
  if (needed > memory.words) {
    throw new UserError(
      `${flag}: it needs ${needed} words of memory, and ${cpu.name} has ${memory.words}`,
    );
  }
  const presets = new Map<number, number>();
  words.slice(0, memory.words - start).forEach((word, offset) => {
    if (word !== undefined) presets.set(memory.addressOf(start + offset), word);
  });
  return {
    origin: cpu.memory.origin,
    words: [],
    ...(cpu.memory.data ? { data: presets } : { presets }),
  };
}

/** `--set-memory address=word,word`. */
function typedWords(setting: string, addresses: Addresses): Loadable {
  const flag = `--set-memory ${setting}`;
  const [, address, list] = /^([^=]+)=(.+)$/.exec(setting) ?? [];
  if (list === undefined) throw new UserError(`${flag}: write it as address=word,word,...`);
  const words = list.split(/\s*,\s*|(?<=\S)\s+(?=\S)/).map((text) => {
    const word = parseNumber(text) ?? Number.NaN;
    if (word >= -0x8000 && word <= 0xffff) return word & 0xffff;
    throw new UserError(
      `${flag}: "${text}" is not a decimal or 0x hex number from -32768 to 65535`,
    );
  });
  const start = addresses.memory.indexOf(addresses.require(flag, address));
  return place(flag, addresses, start, words);
}

function readData(path: string, { loadFormat, byteOrder }: RunFlags): ImageFile {
  const { name, bytes } = readUserFile(path);
  // The messages name --from, which for `run` is about the program.
  const forLoad = (text: string): string => text.replaceAll("--from ", "--load-format ");
  try {
    const image = readImage(bytes, { file: name, format: loadFormat, byteOrder });
    sayDiagnostics(image.warnings.map((each) => ({ ...each, message: forLoad(each.message) })));
    return image;
  } catch (error) {
    const explained = aboutFile(name, error);
    throw explained instanceof UserError ? new UserError(forLoad(explained.message)) : explained;
  }
}

/** `--load file` or `--load address=file`. */
function wordsOfFile(setting: string, addresses: Addresses, flags: RunFlags): Loadable {
  const flag = `--load ${setting}`;
  const [, address, path = setting] = /^([^=/\\]+)=(.+)$/.exec(setting) ?? [];
  const start = address && addresses.memory.indexOf(addresses.require(flag, address));
  const { words } = readData(path, flags);
  const first = words.findIndex((word) => word !== undefined);
  if (first < 0) throw new UserError(`${path}: the image holds no words`);
  return place(flag, addresses, typeof start === "number" ? start : first, words.slice(first));
}

/** What `--load` and then `--set-memory` put into memory, in order. */
export function readPresets(flags: RunFlags, addresses: Addresses): Loadable[] {
  return [
    ...(flags.load ?? []).map((setting) => wordsOfFile(setting, addresses, flags)),
    ...(flags.setMemory ?? []).map((setting) => typedWords(setting, addresses)),
  ];
}
