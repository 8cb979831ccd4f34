import type { ClockReport } from "./clock-report.ts";

/** One box of a datapath diagram. */
export interface DiagramNode {
  readonly label: string;
  /**
   * `register` and `memory` (register files too) keep values, and a `port` leads outside: paths
   * end at those. A `mux`, a `bus`, an `alu` or other `logic` passes values on within the clock.
   */
  readonly kind: "register" | "memory" | "port" | "mux" | "bus" | "alu" | "logic";
  /** The latch or register whose value the box shows. */
  readonly shows?: string;
  /**
   * The signals that steer it, or nets where the datapath steers itself. A multiplexer's inputs are
   * numbered by the first. If left out, they are the signals in the `when` of the wires into it.
   */
  readonly steeredBy?: readonly string[];
  /** Where it is drawn: see {@link Diagram}. */
  readonly box?: readonly [left: number, top: number, width: number, height: number];
  /** Where the names of `steeredBy` stand, if not above it. A point is the centre of the first. */
  readonly steeredAt?: "below" | readonly [x: number, y: number];
}

/** Holds when every named signal has the value, or one of the values, or any value but `not`. */
export type SignalCondition = Readonly<
  Record<string, number | readonly number[] | { readonly not: number }>
>;

/** One wire of a datapath diagram. */
export interface DiagramWire {
  readonly from: string;
  readonly to: string;
  /** The net whose value it carries. */
  readonly net?: string;
  /** When `to` takes notice of it: any one of these holds. Always, if left out. */
  readonly when?: SignalCondition | readonly SignalCondition[];
  /** What nets must carry as well, where the datapath steers itself. */
  readonly carrying?: SignalCondition;
  /** The only control states in which it matters, as for an address that is read in every clock. */
  readonly states?: readonly string[];
  /** The name of the port by which it leaves `from`, where that has several. */
  readonly output?: string;
  /** The name of the port by which it enters `to`. */
  readonly input?: string;
  /**
   * Its way from edge to edge, as an SVG path of one `M` and then `H` and `V`: `M70 120H82V48H96`.
   * Wires that start at the same point are drawn as one, with a dot where they part.
   */
  readonly path?: string;
  /** The point of `path` at which the value of `net` is written, if it is. */
  readonly valueAt?: readonly [x: number, y: number];
}

/**
 * A datapath as boxes and wires. If every node has a `box` and every wire a `path`, a front end
 * draws them there, in pixels, with text 11 high; the workbench has room for 836 × 326. Otherwise
 * it lays the nodes out from left to right in their order.
 */
export interface Diagram {
  readonly nodes: Readonly<Record<string, DiagramNode>>;
  readonly wires: readonly DiagramWire[];
}

const PATH_ENDS: readonly DiagramNode["kind"][] = ["register", "memory", "port"];

function holds(condition: SignalCondition, values: Readonly<Record<string, number>>): boolean {
  return Object.entries(condition).every(([name, wanted]) => {
    if (typeof wanted === "number") return values[name] === wanted;
    return "not" in wanted ? values[name] !== wanted.not : wanted.includes(values[name]);
  });
}

/** The wires that mattered in a clock: those on an open path to something that kept the value. */
export function activeWires(diagram: Diagram, clock: ClockReport): Set<DiagramWire> {
  const open = diagram.wires.filter(
    ({ when = {}, carrying = {}, states }) =>
      (states?.includes(clock.state) ?? true) &&
      holds(carrying, clock.nets) &&
      [when].flat().some((condition) => holds(condition, clock.signals)),
  );
  const endsPath = (node: string): boolean => PATH_ENDS.includes(diagram.nodes[node].kind);
  const active = new Set(open.filter(({ to }) => endsPath(to)));
  // Iterating a Set also visits what is added meanwhile, which walks each path back to its source.
  for (const { from } of active) {
    if (endsPath(from)) continue;
    for (const wire of open) if (wire.to === from) active.add(wire);
  }
  return active;
}
