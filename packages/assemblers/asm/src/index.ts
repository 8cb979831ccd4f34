export type { Advice, Habit } from "./advice.ts";
export {
  assembleOrThrow,
  COMMON_KEYWORDS,
  type Dialect,
  type DialectAdditions,
  defineAssembler,
  type TableDialect,
  tableAssembler,
} from "./assembler.ts";
export type { Assembly, Conventions, Value } from "./assembly.ts";
export { findLoneBracket } from "./brackets.ts";
export type { Diagnostics } from "./diagnostics.ts";
export { ORG_DIRECTIVE, WORD_DIRECTIVE, wordDirective } from "./directives.ts";
export { constantExpression, type Expression, type ExpressionFunction } from "./expression.ts";
export { itemsAfter } from "./grouping.ts";
export { INCLUDE_KEYWORD } from "./includes.ts";
export {
  emitInstruction,
  findPseudo,
  type InstructionOptions,
  type Pseudo,
} from "./instructions.ts";
export type { Fragment } from "./layout.ts";
export { formatListing } from "./listing.ts";
export { findComment, maskLiterals } from "./literals.ts";
export type { PredefinedMacro } from "./macro.ts";
export { fieldForName, readName } from "./names.ts";
export { fieldForNumber, type OperandReader, readOperand } from "./operands.ts";
export { expandIncludes } from "./preprocessor.ts";
export type {
  AssembleOptions,
  Assembler,
  AssemblyResult,
  Keyword,
  Program,
  ProgramLine,
  SourceFile,
} from "./program.ts";
export { checkEven, checkRange, type Range, WORD_RANGE } from "./ranges.ts";
export { tokenize } from "./source.ts";
export { derive, expectOperands, type Statement } from "./statement.ts";
export type { Symbols, SymbolValue } from "./symbols.ts";
export { COMMON_SYNTAX, numberParser, type Syntax } from "./syntax.ts";
export { type Expansion, SourceError, type SourceLine, sliceToken, type Token } from "./token.ts";
