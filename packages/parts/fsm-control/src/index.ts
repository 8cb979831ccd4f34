export {
  type ControlStep,
  ControlUnit,
  defineControlUnit,
  IDLE,
  type Signals,
  type SignalsOf,
} from "./control-unit.ts";
export {
  type Condition,
  type ControlDeclaration,
  DONE,
  type Inputs,
  type Outputs,
  RESTART,
  type Rule,
  type SignalDeclaration,
  type StateDeclaration,
  selectorValues,
} from "./declaration.ts";
export { describeCondition, listTransitions, type Transition } from "./transitions.ts";
