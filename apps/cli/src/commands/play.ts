import { DEFAULT_OPTIONS, type GameOptions, OPTION_SYNTAX } from "@scrapyard/piano-pong";
import { type Command, InvalidArgumentError, Option } from "commander";
import { engineOption, wholeNumber } from "../options.ts";

const DEFAULT_PORT = 3710;
const HIGHEST_PORT = 65535;
const DAY_SECONDS = 86_400;

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= DAY_SECONDS) return seconds;
  throw new InvalidArgumentError(`It must be a number above 0 and at most ${DAY_SECONDS}.`);
}

function gameOption(name: keyof GameOptions, meaning: string): Option {
  const { allowed, parse } = OPTION_SYNTAX[name];
  const help = `${meaning}: ${allowed} (default: ${DEFAULT_OPTIONS[name]})`;
  return new Option(`--${name} <${name}>`, help).argParser((text) => {
    const value = parse(text);
    if (value === undefined) throw new InvalidArgumentError(`It must be ${allowed}.`);
    return value;
  });
}

export function addPlayCommand(program: Command): void {
  program
    .command("play")
    .description("serve Piano Pong, the workbench and the FSS panel, or run the game headless")
    .option(
      "--port <number>",
      "the port to listen on; 0 picks a free one",
      wholeNumber(0, HIGHEST_PORT),
      DEFAULT_PORT,
    )
    .option("--no-open", "do not open a browser")
    .optionsGroup("The game:")
    .addOption(gameOption("mode", "what to play"))
    .addOption(gameOption("players", "how many people play"))
    .addOption(gameOption("speed", "the ball's pace and the machine's skill"))
    .addOption(gameOption("range", "which keys are used"))
    .addOption(gameOption("seed", "fixes the machine's choices"))
    .option("--song <song>", "the melody of song mode: a built-in one or, headless, a .mid file")
    .addOption(gameOption("tempo", "a song's tempo, in per cent"))
    .addOption(gameOption("wait", "whether a song waits for the right key"))
    .addOption(gameOption("backing", "whether the rest of the piece plays along"))
    .option("--rom <file>", "run this SCRAP source or image in place of the game")
    .optionsGroup("With no browser:")
    .option("--headless", "run the board for --seconds, and print where it got to")
    .option("--seconds <seconds>", "how long to run, in emulated time", parseSeconds)
    .option("--midi <file.mid>", "play this file's notes into the MIDI port, as key presses")
    .option(
      "--track <number>",
      "which track of the --song file has the melody",
      wholeNumber(1, 0xffff),
    )
    .addOption(engineOption())
    .option("--no-skip", "execute every instruction of the idle loop; the result is the same")
    .option("--screenshot <file.png>", "write the last frame")
    .option("--json", "print the result as JSON")
    .action(async (flags) => (await import("../actions/play.ts")).play(flags));
}
