import {
  type ByteOrder,
  IMAGE_FORMATS,
  type InputFormat,
  MAX_IMAGE_WORDS,
} from "@scrapyard/memory-image";
import { type Command, Option } from "commander";
import { wholeNumber } from "./options.ts";

/** The flags of a command that opens a program. */
export interface ProgramFlags {
  readonly isa?: string;
  readonly from?: InputFormat | "assembly" | "compiled";
  readonly origin?: number;
  readonly entry?: number;
  readonly byteOrder?: ByteOrder;
}

/** The flags of a command that writes an image. */
export interface OutputFlags<Format> {
  readonly format: Format;
  readonly output: string;
  readonly depth?: number;
  readonly fill?: number;
  readonly byteOrder?: ByteOrder;
}

export const INPUT_FORMATS: readonly string[] = [...IMAGE_FORMATS, "decimal"];

const parseAddress = wholeNumber(0, 0xffff);

export function fromOption(choices: readonly string[]): Option {
  return new Option("--from <format>", "what the file is, where that is not recognised").choices(
    choices,
  );
}

export function entryOption(): Option {
  return new Option("--entry <address>", "where execution starts").argParser(parseAddress);
}

export function byteOrderOption(): Option {
  return new Option(
    "--byte-order <order>",
    "of raw and Intel HEX files; big (the default) has the high byte first",
  ).choices(["big", "little"]);
}

/** Adds a command that takes a program's file and its CPU. */
export function programCommand(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .argument("<file>", "assembly, Cb or a memory image; - is standard input")
    .option("--isa <id>", "the CPU (required): one that scrapyard isas lists, or ./my-cpu.yaml")
    .addOption(fromOption(["assembly", "compiled", ...INPUT_FORMATS]))
    .option(
      "--origin <address>",
      "where the first word lies, in place of the CPU's usual origin",
      parseAddress,
    )
    .addOption(byteOrderOption());
}

export function addOutputOptions(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(new Option("--format <format>", "what to write").choices(formats).default("memh"))
    .option("-o, --output <file>", "where to write; - is standard output", "-")
    .option("--depth <words>", "pad the image to this many words", wholeNumber(1, MAX_IMAGE_WORDS))
    .option(
      "--fill <word>",
      "the word for gaps and padding (default: 0)",
      wholeNumber(-0x8000, 0xffff),
    );
}
