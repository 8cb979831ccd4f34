import { activeWires, type Diagram, type DiagramNode } from "@scrapyard/cpu";
import type { ControlDeclaration } from "@scrapyard/fsm-control";
import type { MachineView } from "@scrapyard/machines/debugger";
import { Arrows, LABEL_FONT, Lines, lineHeight, ZoomableDrawing } from "./drawing.tsx";
import type { Graph, Rectangle, Size } from "./layout/graph.ts";
import { drawingOf } from "./layout/lay-out.ts";
import { formatValue, type Radix } from "./numbers.ts";
import { ClockSummary } from "./signals.tsx";
import { textWidth, wrap } from "./svg.ts";

const FONT = 14;
const LABEL_CHARACTERS = 8;
const UNKNOWN = "····";
const VALUE_SIZE: Size = { width: textWidth(UNKNOWN, LABEL_FONT) + 4, height: 17 };
const LEAST_HEIGHT: Partial<Record<DiagramNode["kind"], number>> = { memory: 72, alu: 68 };

/** Multiplexers and buses stand upright, as on a schematic, which keeps the drawing narrow. */
function isUpright({ kind, shows }: DiagramNode): boolean {
  return (kind === "mux" || kind === "bus") && shows === undefined;
}

function linesOf(node: DiagramNode, value: string): string[] {
  if (isUpright(node)) return [node.label];
  return [...wrap(node.label, LABEL_CHARACTERS), ...(node.shows === undefined ? [] : [value])];
}

function sizeOf(node: DiagramNode): Size {
  const lines = linesOf(node, UNKNOWN);
  const length = Math.max(...lines.map((line) => textWidth(line, FONT))) + 8;
  if (isUpright(node)) return { width: 22, height: length + 10 };
  const height = lines.length * lineHeight(FONT) + 10;
  return { width: length, height: Math.max(height, LEAST_HEIGHT[node.kind] ?? 0) };
}

function graphOf({ nodes, wires }: Diagram): Graph {
  return {
    boxes: new Map(Object.entries(nodes).map(([id, node]) => [id, sizeOf(node)])),
    links: wires.map(({ from, to, net }) => ({
      from,
      to,
      label: net === undefined ? undefined : VALUE_SIZE,
      // A memory may have several outputs; anything else has one for each net.
      outlet: net ?? (nodes[from].kind === "memory" ? undefined : ""),
    })),
  };
}

function Shape({ kind, box }: { kind: DiagramNode["kind"]; box: Rectangle }) {
  const { width, height } = box;
  const [x, y] = [box.x - width / 2, box.y - height / 2];
  if (kind === "mux" || kind === "alu") {
    return <path class="shape" d={`M${x} ${y}l${width} 8v${height - 16}l${-width} 8z`} />;
  }
  const rounding = kind === "register" || kind === "memory" ? 2 : 9;
  return <rect class="shape" x={x} y={y} width={width} height={height} rx={rounding} />;
}

/** A CPU's datapath, with the values of the last clock and the wires that mattered in it. */
export function DatapathDiagram(props: {
  diagram: Diagram;
  control: ControlDeclaration;
  view: MachineView;
  radix: Radix;
}) {
  const { diagram, control, view, radix } = props;
  const drawing = drawingOf(diagram, graphOf);
  const { clock, registers } = view;
  const active = clock ? activeWires(diagram, clock) : new Set<Diagram["wires"][number]>();
  const busy = new Set([...active].flatMap(({ from, to }) => [from, to]));
  const show = (value: number | undefined) =>
    value === undefined ? UNKNOWN : formatValue(value, radix);
  const arrows = diagram.wires.map((wire, index) => ({
    route: drawing.routes[index],
    lit: active.has(wire),
    title: wire.net ?? `${diagram.nodes[wire.from].label} → ${diagram.nodes[wire.to].label}`,
    lines: [show(clock?.nets[wire.net ?? ""])],
  }));
  return (
    <ZoomableDrawing
      label="Datapath diagram"
      size={drawing}
      caption={<ClockSummary control={control} clock={clock} />}
    >
      <Arrows arrows={arrows} />
      {[...drawing.boxes].map(([id, box]) => {
        const node = diagram.nodes[id];
        const { kind, shows = "" } = node;
        const value = show(clock?.latches[shows] ?? registers[shows]);
        return (
          <g
            key={id}
            class={`box box-${kind}${busy.has(id) ? " lit" : ""}${shows ? " valued" : ""}`}
          >
            <Shape kind={kind} box={box} />
            <g transform={isUpright(node) ? `rotate(-90 ${box.x} ${box.y})` : undefined}>
              <Lines at={box} lines={linesOf(node, value)} fontSize={FONT} />
            </g>
          </g>
        );
      })}
    </ZoomableDrawing>
  );
}
