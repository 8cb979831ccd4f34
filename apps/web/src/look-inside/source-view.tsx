import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { scrapAssembler } from "@scrapyard/asm-scrap";
import { SourceMap } from "@scrapyard/debugger";
import { GAME_SOURCES, MAIN_SOURCE } from "@scrapyard/piano-pong";
import type { Place } from "@scrapyard/text";
import { Editor } from "../shared/editor/editor.tsx";
import { assemblyLanguage } from "../shared/editor/language.ts";
import { Problems } from "../shared/editor/problems.tsx";
import type { GameSource } from "./game-source.ts";
import type { Scope } from "./scope.ts";
import { VersionPicker, VersionStatus } from "./versions.tsx";

const LANGUAGE = assemblyLanguage(scrapAssembler);

/** The source map of each file, and the file and line that the CPU is at. */
function useWhereabouts(source: GameSource, scope: Scope) {
  const maps = useComputed(() => {
    const { program } = source.build.value;
    const files = new Set(program?.lines.map(({ file }) => file));
    const mapOf = (file?: string) =>
      program && SourceMap.ofAssembly(scrapAssembler.cpu.memory, program, file);
    return new Map([...files].map((file) => [file, mapOf(file)]));
  });
  const pc = useComputed(() => (source.isRunning.value ? scope.reading.value?.view.pc : undefined));
  const place = useComputed(() => {
    const places = [...maps.value].map(([file, map]) => ({
      file,
      line: map?.lineAt(pc.value ?? -1),
    }));
    return pc.value === undefined ? undefined : places.find(({ line }) => line !== undefined);
  });
  return { maps, place };
}

/** The game's assembly, a file at a time, to follow and to edit. */
export function SourceView({ source, scope }: { source: GameSource; scope: Scope }) {
  const { maps, place } = useWhereabouts(source, scope);
  const file = useSignal(MAIN_SOURCE);
  const reveal = useSignal<Place | undefined>(undefined);
  const breakpoints = useSignal<Readonly<Record<string, readonly number[]>>>({});
  const isBrowsing = useSignal(false);
  const diagnostics = useComputed(() =>
    source.build.value.diagnostics.filter((each) => each.file === file.value),
  );

  useSignalEffect(() => {
    const at = place.value?.file;
    if (at && scope.isFollowable.value) file.value = at;
  });
  useSignalEffect(() => {
    const addresses = Object.entries(breakpoints.value).flatMap(([name, lines]) =>
      lines.flatMap((line) => maps.value.get(name)?.breakpointsFor(line) ?? []),
    );
    scope.setBreakpoints(source.isRunning.value ? addresses : []);
  });

  const wordAt = useComputed(() => {
    const memory = source.isRunning.value ? scope.reading.value?.memory : undefined;
    return memory && ((address: number, offset: number) => memory[address + offset]);
  });
  const shown = file.value;
  const edited = source.files.value;
  const files = { ...GAME_SOURCES, ...edited };
  const { program, diagnostics: problems } = source.build.value;
  const browse = (): void => {
    isBrowsing.value = true;
  };
  const show = (name: string, at?: Place): void => {
    file.value = name;
    reveal.value = at;
  };
  return (
    <section
      class="pane source"
      aria-label="The game's assembly"
      onFocusIn={browse}
      onWheel={browse}
      onPointerDown={browse}
    >
      <div class="pane-head">
        <select
          aria-label="File"
          value={shown}
          onChange={({ currentTarget }) => show(currentTarget.value)}
        >
          {Object.keys(files).map((name) => (
            <option key={name} value={name}>
              {name in edited ? `${name} (edited)` : name}
            </option>
          ))}
        </select>
        <VersionPicker source={source} />
        <button type="button" class="end" onClick={() => source.play()}>
          Play my version
        </button>
        <button type="button" onClick={() => source.restore()}>
          Restore original
        </button>
      </div>
      <Editor
        key={`${source.openings.value} ${shown}`}
        label="Source"
        id={`game.${source.version.value}.${shown}`}
        text={files[shown] ?? ""}
        language={LANGUAGE}
        map={maps.value.get(shown)}
        wordAt={wordAt.value}
        symbols={program?.symbols}
        currentLine={place.value?.file === shown ? place.value.line : undefined}
        follow={scope.isFollowable.value || !isBrowsing.value}
        diagnostics={diagnostics.value}
        reveal={reveal.value?.file === shown ? reveal.value : undefined}
        breakpoints={breakpoints.peek()[shown] ?? []}
        onBreakpoints={(lines) => {
          breakpoints.value = { ...breakpoints.value, [shown]: lines };
        }}
        onChange={(text) => source.edit(shown, text)}
      />
      <Problems diagnostics={problems} withFiles onPick={(at) => show(at.file ?? shown, at)} />
      <VersionStatus source={source} />
    </section>
  );
}
