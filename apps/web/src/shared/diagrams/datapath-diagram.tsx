import { activeWires, type ClockReport, type Diagram, type DiagramWire } from "@scrapyard/cpu";
import type { MachineView } from "@scrapyard/debugger";
import type { ControlDeclaration } from "@scrapyard/fsm-control";
import { useMemo } from "preact/hooks";
import { formatValue, type Radix, UNKNOWN } from "../views/numbers.ts";
import { ClockSummary, describeSignal, isRaised } from "../views/signals.tsx";
import { Arrows, Plate, ZoomableDrawing } from "./drawing.tsx";
import { DRIVER, datapathFigure, type Label, type Part } from "./layout/datapath-figure.ts";
import { junctionsOf, type Point } from "./layout/geometry.ts";
import { FONT, LINE_HEIGHT, labelSize, pathThrough, VALUE_SIZE } from "./svg.ts";

/** Sixteen bits go in a value's room as two rows of smaller text, so the drawing grows this much. */
const BINARY_SCALE = 1.6;
const DRIVER_HEAD = `M0 0l${-DRIVER} -6v12z`;

function Shape({ part: { shape, box, facesLeft } }: { part: Part }) {
  if (shape !== "mux" && shape !== "alu") {
    return <rect class="shape" {...box} rx={shape === "logic" ? 8 : 2} />;
  }
  const { width, height } = box;
  const slope = shape === "alu" ? Math.min(height / 4, width) : 5;
  const notch = [
    [0, height / 2 + width / 4],
    [width / 4, height / 2],
    [0, height / 2 - width / 4],
  ];
  const outline = [
    [0, 0],
    [width, slope],
    [width, height - slope],
    [0, height],
    ...(shape === "alu" ? notch : []),
  ];
  const points = outline.map(([x, y]) => ({
    x: box.x + (facesLeft ? width - x : x),
    y: box.y + y,
  }));
  return <path class="shape" d={`${pathThrough(points)}z`} />;
}

function Reading({ at: { x, y }, text }: { at: Point; text: string }) {
  if (text.length < 16)
    return (
      <text class="reading" x={x} y={y}>
        {text}
      </text>
    );
  const size = FONT / BINARY_SCALE;
  return (
    <g class="reading" font-size={size}>
      <text x={x} y={y - size / 2 + 0.5}>
        {text.slice(0, 8)}
      </text>
      <text x={x} y={y + size / 2 + 0.5}>
        {text.slice(8)}
      </text>
    </g>
  );
}

function Words({ label: { x, y, text }, class: kind }: { label: Label; class?: string }) {
  return (
    <text class={kind} x={x} y={y}>
      {text}
    </text>
  );
}

/** The name of a signal, or of a net that steers, filled in while it is raised. */
function Signal(props: {
  label: Label;
  control: ControlDeclaration;
  clock: ClockReport | undefined;
}) {
  const { label, control, clock } = props;
  const signal = control.signals[label.text] ?? { help: "The datapath works this out itself" };
  const value = clock?.signals[label.text] ?? clock?.nets[label.text];
  const isKnown = value !== undefined;
  // A single wire is raised when it is 1, even if it idles there.
  const isHigh = isKnown && ((signal.bits ?? 1) > 1 ? isRaised(signal, value) : value !== 0);
  return (
    <Plate
      // A little lower and larger than the line of text, to take in an underscore.
      at={{ x: label.x, y: label.y + 0.75 }}
      size={{ ...labelSize(label.text), height: LINE_HEIGHT + 1 }}
      class={isHigh ? "signal raised" : "signal"}
      title={`${label.text}${isKnown ? ` = ${describeSignal(signal, value)}` : ""}: ${signal.help}`}
    >
      <Words label={label} />
    </Plate>
  );
}

/** A CPU's datapath, with the values of the last clock and the wires that mattered in it. */
export function DatapathDiagram(props: {
  diagram: Diagram;
  control: ControlDeclaration;
  view: MachineView;
  radix: Radix;
}) {
  const { diagram, control, view, radix } = props;
  const figure = useMemo(() => datapathFigure(diagram), [diagram]);
  const { parts, wires } = figure;
  const junctions = useMemo(() => wires.map((wire) => junctionsOf(wire, wires)), [wires]);
  const { clock, registers, doubtfulLatches = [] } = view;
  const active = clock ? activeWires(diagram, clock) : new Set<DiagramWire>();
  const sources = new Set([...active].map(({ from }) => from));
  const targets = new Set([...active].map(({ to }) => to));
  const liveNets = new Set([...active].map(({ net }) => net));
  const show = (value: number | undefined) =>
    value === undefined ? UNKNOWN : formatValue(value, radix);
  const showNet = (net: string) =>
    show(doubtfulLatches.length === 0 || liveNets.has(net) ? clock?.nets[net] : undefined);
  const showPart = (name: string) =>
    show(doubtfulLatches.includes(name) ? undefined : (clock?.latches[name] ?? registers[name]));
  const arrows = wires.map(({ wire, points, enable }, index) => {
    const { from, to, net } = wire;
    const ends = `${diagram.nodes[from].label} → ${diagram.nodes[to].label}`;
    return {
      points,
      junctions: junctions[index],
      lit: active.has(wire),
      title: net === undefined ? ends : `${ends}: ${net} = ${showNet(net)}`,
      head: enable && DRIVER_HEAD,
    };
  });
  const signals = [
    ...parts.flatMap((part) => part.signals),
    ...wires.flatMap(({ enable }) => enable ?? []),
  ];
  // Wires from one port each name it, so the lit ones come last and no name is written twice.
  const ports = new Map(
    wires
      .toSorted((a, b) => Number(active.has(a.wire)) - Number(active.has(b.wire)))
      .flatMap(({ wire, ports }) =>
        ports.map((label) => [`${label.x} ${label.y}`, { label, lit: active.has(wire) }] as const),
      ),
  );
  return (
    <ZoomableDrawing
      label={`Datapath diagram${view.clocked ? `, in ${view.clocked.instruction}` : ""}`}
      size={figure}
      leastScale={radix === "binary" ? BINARY_SCALE : 1}
      caption={<ClockSummary control={control} view={view} />}
    >
      {parts.map((part) => {
        const { id, node, shape, name, value, tie } = part;
        const { shows = "" } = node;
        const lit = sources.has(id) || targets.has(id) ? " lit" : "";
        const written = shape === "register" && targets.has(id) ? " written" : "";
        return (
          <g key={id} class={`box box-${shape}${lit}${written}`} data-part={id}>
            <title>{node.label}</title>
            {tie.length > 0 && <path class="tie" d={pathThrough(tie)} />}
            <Shape part={part} />
            {name.map((label) => (
              <Words key={label.y} label={label} />
            ))}
            {value && <Reading at={value} text={showPart(shows)} />}
          </g>
        );
      })}
      <Arrows arrows={arrows} />
      {wires.map(({ wire: { net }, label }, index) => {
        if (!label || net === undefined) return undefined;
        const text = showNet(net);
        const width = Math.min(labelSize(text).width + 2, VALUE_SIZE.width);
        return (
          <Plate
            key={index}
            at={label}
            size={{ width, height: 14 }}
            class={liveNets.has(net) ? "lit" : ""}
            title={net}
          >
            <Reading at={label} text={text} />
          </Plate>
        );
      })}
      {[...ports].map(([key, { label, lit }]) => (
        <Words key={key} label={label} class={lit ? "port lit" : "port"} />
      ))}
      {signals.map((label, index) => (
        <Signal key={index} label={label} control={control} clock={clock} />
      ))}
    </ZoomableDrawing>
  );
}
