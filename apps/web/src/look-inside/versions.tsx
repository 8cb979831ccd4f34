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
      {source.message.value ??
        (!source.isRunning.value && "This is not the version that is playing.")}
    </p>
  );
}
