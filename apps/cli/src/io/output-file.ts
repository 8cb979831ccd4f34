import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../errors.ts";
import { Output, standardOutput } from "./output.ts";
import { explaining } from "./system-errors.ts";

let drafts = 0;

/** Writes a draft beside the target, which takes its place only when complete. */
class DraftFile extends Output {
  private readonly draft: string;
  private readonly target: string;

  constructor(path: string, existing: Stats | undefined) {
    // Through a symbolic link, the file that it points to is the one to replace.
    const target = existing ? realpathSync(path) : path;
    if (existing) accessSync(target, constants.W_OK);
    const draft = join(dirname(target), `.scrapyard-${process.pid}-${drafts++}.tmp`);
    super(openSync(draft, "wx"), path);
    process.once("exit", () => rmSync(draft, { force: true }));
    if (existing) fchmodSync(this.descriptor, existing.mode);
    this.draft = draft;
    this.target = target;
  }

  override commit(): void {
    this.flush();
    explaining(`${this.name}: cannot be written`, () => {
      closeSync(this.descriptor);
      renameSync(this.draft, this.target);
    });
  }
}

/** Opens a file, or standard output for `-`. An existing file stays as it was until `commit`. */
export function openOutput(path: string): Output {
  if (path === "-" || path === "/dev/stdout") return standardOutput;
  return explaining(`${path}: cannot be written`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    const isDeviceOrPipe = existing && !existing.isFile();
    return isDeviceOrPipe ? new Output(openSync(path, "w"), path) : new DraftFile(path, existing);
  });
}

/** Writes a whole file, or standard output for `-`, or else leaves it as it was. */
export function writeOutput(path: string, data: string | Uint8Array): void {
  const output = openOutput(path);
  output.write(data);
  output.commit();
}

/** Throws a `UserError` if writing `output` would destroy `input`. */
export function refuseToOverwrite(input: string | undefined, output: string | undefined): void {
  if (output === undefined || output === "-" || input === undefined || input === "-") return;
  const [source, target] = [input, output].map((path) =>
    explaining(`${path}: cannot be used`, () => statSync(path, { throwIfNoEntry: false })),
  );
  if (source?.isFile() && source.dev === target?.dev && source.ino === target.ino) {
    throw new UserError(`${output}: this is an input file, so it is not overwritten; name another`);
  }
}
