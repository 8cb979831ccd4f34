import { ISA_IDS, loadCatalogue } from "@scrapyard/machines";
import { useEffect, useState } from "preact/hooks";
import { FileButtons } from "./file-buttons.tsx";
import { Help } from "./help.tsx";
import icon from "./icon.svg";
import type { Bench } from "./state/bench.ts";
import type { Origin } from "./state/library.ts";
import { report } from "./state/notices.ts";
import { chooseCpu } from "./state/page.ts";
import { prefer, preferences } from "./state/preferences.ts";

function CpuPicker({ bench }: { bench: Bench }) {
  const { cpu } = bench.system;
  const [names, setNames] = useState<readonly string[]>(ISA_IDS);
  useEffect(() => {
    loadCatalogue().then((systems) => setNames(systems.map((each) => each.cpu.name)), report);
  }, []);
  return (
    <label>
      CPU
      <select
        aria-label="CPU"
        value={cpu.id}
        onChange={({ currentTarget }) => chooseCpu(currentTarget.value).catch(report)}
      >
        {ISA_IDS.map((id, index) => (
          <option key={id} value={id}>
            {id === cpu.id ? cpu.name : names[index]}
          </option>
        ))}
      </select>
    </label>
  );
}

function ProgramPicker({ bench: { library, system } }: { bench: Bench }) {
  const origin = library.origin.value;
  const keyOf = (origin: Origin): string => JSON.stringify(origin);
  return (
    <label>
      Program
      <select
        aria-label="Program"
        value={keyOf(origin)}
        onChange={({ currentTarget }) => library.open(JSON.parse(currentTarget.value))}
      >
        {origin.kind === "link" && <option value={keyOf(origin)}>From the link</option>}
        {library.saved.value.length > 0 && (
          <optgroup label="Your programs">
            {library.saved.value.map(({ id, value }) => (
              <option key={id} value={keyOf({ kind: "saved", id })}>
                {value.name}
              </option>
            ))}
          </optgroup>
        )}
        <optgroup label="Examples">
          {system.examples.map(({ file, help }) => (
            <option key={file} value={keyOf({ kind: "example", file })} title={help}>
              {file} (example)
            </option>
          ))}
        </optgroup>
      </select>
    </label>
  );
}

function ThemeButton() {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const other = (preferences.value.theme ?? systemTheme) === "dark" ? "light" : "dark";
  return (
    <button
      type="button"
      class="quiet"
      aria-label={`Use the ${other} theme`}
      title={`Use the ${other} theme`}
      onClick={() => prefer({ theme: other === systemTheme ? undefined : other })}
    >
      ◐
    </button>
  );
}

export function Header({ bench }: { bench: Bench }) {
  return (
    <header>
      <h1>
        <img src={icon} alt="" />
        Scrapyard <span>workbench</span>
      </h1>
      <CpuPicker bench={bench} />
      <ProgramPicker bench={bench} />
      <FileButtons bench={bench} />
      <div class="group end">
        <Help cpu={bench.system.cpu} />
        <ThemeButton />
        <a href="../">Piano Pong</a>
        <a href="../fss/">FSS</a>
      </div>
    </header>
  );
}
