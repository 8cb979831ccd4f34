import { ISA_IDS, loadCatalogue } from "@scrapyard/machines";
import { useEffect, useState } from "preact/hooks";
import { FileButtons } from "./file-buttons.tsx";
import { Help } from "./help.tsx";
import icon from "./icon.svg";
import { FilePicker } from "./library-parts.tsx";
import type { Bench } from "./state/bench.ts";
import { report } from "./state/notices.ts";
import { chooseCpu } from "./state/page.ts";
import { prefer, preferences } from "./state/preferences.ts";
import { OWN_CPU } from "./state/work.ts";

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
        value={bench.isa}
        onChange={({ currentTarget }) => chooseCpu(currentTarget.value).catch(report)}
      >
        {ISA_IDS.map((id, index) => (
          <option key={id} value={id}>
            {id === bench.isa ? cpu.name : names[index]}
          </option>
        ))}
        <option value={OWN_CPU}>Your own</option>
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
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the picker is a select */}
      <label>
        Program
        <FilePicker library={bench.library} label="Program" group="Your programs" />
      </label>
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
