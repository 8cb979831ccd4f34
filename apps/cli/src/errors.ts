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

/** Runs a library call whose RangeError means that the user's `flag` cannot be obeyed. */
export function refusing<Result>(flag: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw error instanceof RangeError ? new UserError(`${flag}: ${error.message}`) : error;
  }
}
