export {
  assembleOrThrow,
  type Dialect,
  defineAssembler,
  type TableDialect,
  tableAssembler,
} from "./assembler.ts";
export type { Assembly, Value } from "./assembly.ts";
export type { Diagnostics } from "./diagnostics.ts";
export { ORG_DIRECTIVE, WORD_DIRECTIVE, wordDirective } from "./directives.ts";
export { expandIncludes, INCLUDE_KEYWORD } from "./includes.ts";
export {
  emitInstruction,
  findPseudo,
  type InstructionOptions,
  type Pseudo,
} from "./instructions.ts";
export type { Fragment } from "./layout.ts";
export { formatListing } from "./listing.ts";
export { fieldForName, readName } from "./names.ts";
export { fieldForNumber, type OperandReader, readOperand } from "./operands.ts";
export type {
  AssembleOptions,
  Assembler,
  AssemblyResult,
  Keyword,
  Program,
  ProgramLine,
  SourceFile,
} from "./program.ts";
export { checkRange, type Range, WORD_RANGE } from "./ranges.ts";
export { SourceError, type SourceLine, sliceToken, type Token, tokenize } from "./source.ts";
export { derive, expectOperands, type Statement } from "./statement.ts";
export type { Symbols, SymbolValue } from "./symbols.ts";
export { COMMON_SYNTAX, numberParser, type Syntax } from "./syntax.ts";
