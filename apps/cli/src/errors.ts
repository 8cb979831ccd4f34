/** The user's program is wrong: an assembly error, a fault, a failed case, the default limit. */
export const EXIT_PROGRAM_WRONG = 1;
/** The call or a file is unusable. */
export const EXIT_UNUSABLE = 2;

/** A user's mistake. It is printed as it is, without a stack trace. */
export class UserError extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT_UNUSABLE) {
    super(message);
    this.name = "UserError";
    this.exitCode = exitCode;
  }
}
