import { OUTPUT_FORMATS } from "@scrapyard/machines";
import { useRef } from "preact/hooks";
import { Menu } from "./menu.tsx";
import type { Bench } from "./state/bench.ts";
import { type Download, download } from "./state/download.ts";
import { report } from "./state/notices.ts";
import { openUserFiles, share } from "./state/page.ts";

const DOWNLOADS: Readonly<Record<Download, string>> = {
  source: "The text in the editor",
  cpu: "The file that describes the CPU",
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

/** New, Open, Download and Share. */
export function FileButtons({ bench }: { bench: Bench }) {
  const chooser = useRef<HTMLInputElement>(null);
  const { compiler } = bench.system;
  const downloads: Download[] = ["source", ...OUTPUT_FORMATS];
  if (bench.own) downloads.splice(1, 0, "cpu");
  if (bench.system.cpu.hardware) downloads.push("vcd");
  const create = (extension: string) => () =>
    bench.library.add({ name: `untitled${extension}`, text: "" });
  const openChosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    openUserFiles(currentTarget.files ?? []).catch(report);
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
      <input ref={chooser} type="file" multiple hidden onChange={openChosen} />
      <Menu label="Download">
        {downloads.map((what) => (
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
