export { decodeText, NotTextError, utf16Order } from "./decode.ts";
export {
  type Diagnostic,
  formatDiagnostic,
  type Note,
  type Place,
  printable,
} from "./diagnostic.ts";
export { checkFileSize, extensionOf, FileError, MAX_FILE_BYTES } from "./files.ts";
export { didYouMean, findLookalike, type Lookalike } from "./hints.ts";
export { splitLines } from "./lines.ts";
