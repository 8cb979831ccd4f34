import type { Cpu } from "@scrapyard/cpu";
import { Menu } from "./menu.tsx";

const SHORTCUTS: Readonly<Record<string, string>> = {
  "F8 or Ctrl+Enter": "Run, or pause",
  "Shift+F8": "Reset",
  F6: "Run back to a breakpoint or watchpoint",
  "F2, Shift+F2": "One line, forward or back",
  "F4, Shift+F4": "Step over a call, or out of one",
  "F7, Shift+F7": "One clock, forward or back",
  "F10, Shift+F10": "One instruction, forward or back",
  F9: "Set or clear a breakpoint on the line",
  "Ctrl+Space": "Complete a word",
  "Ctrl+/": "Comment lines out, or in",
  "Ctrl+F": "Find and replace",
  "Esc, then Tab": "Leave the editor",
};

export function Help({ cpu }: { cpu: Cpu }) {
  return (
    <Menu label="Help">
      <p>
        <strong>{cpu.name}.</strong> {cpu.summary && `${cpu.summary}. `}
        {cpu.credit && `Designed by ${cpu.credit}.`}
      </p>
      <dl>
        {Object.entries(SHORTCUTS).flatMap(([keys, effect]) => [
          <dt key={keys}>{keys}</dt>,
          <dd key={effect}>{effect}</dd>,
        ])}
      </dl>
    </Menu>
  );
}
