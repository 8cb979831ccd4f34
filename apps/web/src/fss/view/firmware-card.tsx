import { FSS_FIRMWARE, FSS_SYSTEM } from "@scrapyard/machines/fss";
import { useEffect, useRef, useState } from "preact/hooks";
import { encodeLink } from "../../workbench/state/share-link.ts";
import { fileReport, OWN_FIRMWARE, runFile } from "../firmware.ts";
import type { Firmware, Instrument } from "../instrument.ts";

const STATES = {
  running: "is running in real time",
  slow: "is running, but this computer cannot keep up with real time",
  halted: "has halted",
};

/** A link that carries the source to the workbench, if there is a source and it fits. */
function WorkbenchLink({ firmware: { name, source } }: { firmware: Firmware }) {
  const [hash, setHash] = useState<string | undefined>(undefined);
  useEffect(() => {
    setHash(undefined);
    if (source === undefined) return;
    encodeLink({ name, text: source, board: FSS_FIRMWARE.board }).then(setHash, () => {});
  }, [name, source]);
  if (!hash) return null;
  return <a href={`../workbench/?isa=${FSS_SYSTEM.cpu.id}${hash}`}>Step&nbsp;through&nbsp;it</a>;
}

export function FirmwareCard({ instrument }: { instrument: Instrument }) {
  const picker = useRef<HTMLInputElement>(null);
  const firmware = instrument.firmware.value;
  const state = instrument.frame.value?.state;
  const report = fileReport.value;
  const useOwn = (): void => {
    fileReport.value = undefined;
    void instrument.powerOn(OWN_FIRMWARE);
  };
  return (
    <section class="card" aria-labelledby="firmware-heading">
      <h2 id="firmware-heading">Firmware</h2>
      <p role="status">
        {firmware && state ? (
          <>
            <strong>{firmware.name}</strong> {STATES[state]}. <WorkbenchLink firmware={firmware} />
          </>
        ) : (
          "Starting…"
        )}
      </p>
      {!report?.isProblem && report?.lines.map((line) => <p key={line}>{line}</p>)}
      <p>To run other firmware, drop a CR16 source or memory image on this page.</p>
      <div class="row">
        <button type="button" onClick={() => picker.current?.click()}>
          Open a file…
        </button>
        {firmware && firmware !== OWN_FIRMWARE && (
          <button type="button" onClick={useOwn}>
            Back to {OWN_FIRMWARE.name}
          </button>
        )}
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={async ({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) await runFile(instrument, file);
          // Or the same file, edited since, could not be picked again.
          currentTarget.value = "";
        }}
      />
    </section>
  );
}
