import { GAME_SOURCES } from "@scrapyard/piano-pong";
import type { GameSource } from "./game-source.ts";

function describeTime(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "medium" });
}

/** Chooses among the saved edits of the game, and deletes them. */
export function VersionPicker({ source }: { source: GameSource }) {
  if (source.versions.value.length === 0) return null;
  return (
    <>
      <select
        aria-label="Version"
        value={source.version.value ?? ""}
        onChange={({ currentTarget }) => source.open(currentTarget.value || undefined)}
      >
        <option value="">Original</option>
        {source.versions.value.map(({ id, savedAt }) => (
          <option key={id} value={id}>
            My edits, {describeTime(savedAt)}
          </option>
        ))}
      </select>
      {source.version.value && (
        <button type="button" class="quiet" onClick={() => source.remove()}>
          Delete
        </button>
      )}
    </>
  );
}

/** Why the open version cannot be played, or plays without some of its edits. */
function explainTrouble({ build, files, isOutdated }: GameSource): string | undefined {
  const error = build.value.diagnostics.find(({ severity }) => severity === "error");
  if (error) {
    const cause = isOutdated.value
      ? " It was written for another version of the game, and the files that you did not edit have changed since. All your edits are still here."
      : "";
    return `This version does not assemble: ${error.file}, line ${error.line}: ${error.message}.${cause}`;
  }
  const edits = Object.values(files.value).join("\n");
  const unused = Object.keys(files.value).filter(
    (file) => !(file in GAME_SOURCES) && !edits.includes(`${file.split("/").at(-1)}"`),
  );
  if (unused.length === 0) return undefined;
  return `The game no longer includes ${unused.join(" or ")}, so your edits there have no effect.`;
}

/** What there is to know about the version that is open. */
export function VersionStatus({ source }: { source: GameSource }) {
  return (
    <p class="hint" role="status">
      {source.deleted.value && (
        <>
          Your edits are deleted.{" "}
          <button type="button" onClick={() => source.undoRemove()}>
            Undo
          </button>{" "}
        </>
      )}
      {source.message.value}{" "}
      {explainTrouble(source) ??
        (!source.isRunning.value && "This is not the version that is playing.")}
    </p>
  );
}
