import type { DeviceView } from "@scrapyard/machines";
import { countLit, placeOnArc } from "../../shared/views/lights.ts";

type LightsView = Extract<DeviceView, { kind: "lights" }>;

const ARC_RADIUS = 24;

function Arc({ device: { label, lit }, degrees }: { device: LightsView; degrees: number }) {
  return (
    <svg
      class="lights arc"
      role="img"
      aria-label={`${label}: ${countLit(lit)} of ${lit.length} lit`}
      viewBox="-30 -30 60 54"
    >
      {lit.map((isLit, index) => {
        const { x, y } = placeOnArc(index, lit.length, degrees, ARC_RADIUS);
        return <circle key={index} class={isLit ? "lit" : undefined} cx={x} cy={y} r="2.3" />;
      })}
      <text y="3">{label}</text>
    </svg>
  );
}

function Row({ device: { label, lit }, names }: { device: LightsView; names: readonly string[] }) {
  const nameOf = (index: number): string => names[index] ?? String(index + 1);
  const on = lit.flatMap((isLit, index) => (isLit ? [nameOf(index)] : []));
  return (
    <span class="lights row" role="img" aria-label={`${label}: ${on.join(", ") || "none"} lit`}>
      {lit.map((isLit, index) => (
        <span key={index} class={isLit ? "lit" : undefined}>
          {nameOf(index)}
        </span>
      ))}
    </span>
  );
}

export function Lights({ device }: { device: LightsView }) {
  const { layout = { names: [] } } = device;
  if ("arcDegrees" in layout) return <Arc device={device} degrees={layout.arcDegrees} />;
  return <Row device={device} names={layout.names} />;
}
