import { type Condition, type ControlDeclaration, DONE, RESTART } from "./declaration.ts";

/** An arrow of a state diagram. */
export interface Transition {
  readonly from: string;
  readonly to: string;
  /** The condition in words; empty for the way that is taken when no other is. */
  readonly label: string;
}

/** A condition in a few words, such as `load` or `add, sub; not taken`. */
export function describeCondition(condition: Condition): string {
  return Object.entries(condition)
    .map(([name, wanted]) => {
      if (typeof wanted === "boolean") return wanted ? name : `not ${name}`;
      const values = [wanted].flat();
      return typeof values[0] === "string" ? values.join(", ") : `${name} = ${values.join(", ")}`;
    })
    .join("; ");
}

/** Every arrow between states. An arrow that ends a job leads to each state that can begin one. */
export function listTransitions(declaration: ControlDeclaration): Transition[] {
  const starts = [{ when: {}, start: declaration.start }, ...(declaration.preempt ?? [])];
  return Object.entries(declaration.states).flatMap(([from, state]) =>
    [...(state.rules ?? []), { when: {}, next: state.next }].flatMap(({ when, next }) => {
      if (next === undefined) return [];
      if (next !== DONE && next !== RESTART) {
        return [{ from, to: next, label: describeCondition(when) }];
      }
      return starts.map(({ when: startWhen, start }) => ({
        from,
        to: start,
        label: describeCondition({ ...when, ...startWhen }),
      }));
    }),
  );
}
