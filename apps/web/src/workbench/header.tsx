import { ISA_IDS, loadCatalogue, OUTPUT_FORMATS, type OutputFormat } from "@scrapyard/machines";
import { useEffect, useRef, useState } from "preact/hooks";
import { Help } from "./help.tsx";
import icon from "./icon.svg";
import { Menu } from "./menu.tsx";
import type { Bench } from "./state/bench.ts";
import { download } from "./state/download.ts";
import type { Origin } from "./state/library.ts";
import { report } from "./state/notices.ts";
import { chooseCpu, openUserFile, share } from "./state/page.ts";
import { prefer, preferences } from "./state/preferences.ts";

const DOWNLOADS: Readonly<Record<OutputFormat | "source" | "vcd", string>> = {
  source: "The text in the editor",
  memh: "Verilog $readmemh",
  memb: "Verilog $readmemb",
  coe: "Xilinx",
  mif: "Intel Quartus",
  ihex: "Intel HEX, addressed by byte",
  "ihex-words": "Intel HEX, addressed by word",
  logisim: "Logisim",
  raw: "Two bytes a word, high byte first",
  schwap: "The Schwap team's word file",
  listing: "Addresses and words beside the source",
  vcd: "A waveform, clock by clock",
};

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

function FileButtons({ bench }: { bench: Bench }) {
  const chooser = useRef<HTMLInputElement>(null);
  const { compiler } = bench.system;
  const create = (extension: string) => () =>
    bench.library.add({ name: `untitled${extension}`, text: "" });
  const openChosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    for (const file of currentTarget.files ?? []) void openUserFile(file);
    currentTarget.value = "";
  };
  return (
    <div class="group">
      {compiler ? (
        <Menu label="New">
          <button type="button" onClick={create(".asm")}>
            Assembly
          </button>
          <button type="button" onClick={create(compiler.extension)}>
            {compiler.language}
          </button>
        </Menu>
      ) : (
        <button type="button" class="quiet" onClick={create(".asm")}>
          New
        </button>
      )}
      <button type="button" class="quiet" onClick={() => chooser.current?.click()}>
        Open
      </button>
      <input ref={chooser} type="file" hidden onChange={openChosen} />
      <Menu label="Download">
        {(["source", ...OUTPUT_FORMATS, "vcd"] as const).map((what) => (
          <button key={what} type="button" onClick={() => download(bench, what).catch(report)}>
            <code>{what}</code> <span>{DOWNLOADS[what]}</span>
          </button>
        ))}
      </Menu>
      <button type="button" class="quiet" onClick={() => share(bench).catch(report)}>
        Share
      </button>
    </div>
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
      </div>
    </header>
  );
}
