import type { Library, Origin } from "./state/library.ts";

const keyOf = (origin: Origin): string => JSON.stringify(origin);

/** Chooses among a library's saved files, which `group` heads, and its examples. */
export function FilePicker(props: { library: Library; label: string; group: string }) {
  const { library, label, group } = props;
  const origin = library.origin.value;
  return (
    <select
      aria-label={label}
      value={keyOf(origin)}
      onChange={({ currentTarget }) => library.open(JSON.parse(currentTarget.value))}
    >
      {origin.kind === "link" && <option value={keyOf(origin)}>From the link</option>}
      {library.saved.value.length > 0 && (
        <optgroup label={group}>
          {library.saved.value.map(({ id, value }) => (
            <option key={id} value={keyOf({ kind: "saved", id })}>
              {value.name}
            </option>
          ))}
        </optgroup>
      )}
      <optgroup label="Examples">
        {library.examples.map(({ file, help }) => (
          <option key={file} value={keyOf({ kind: "example", file })} title={help}>
            {file} (example)
          </option>
        ))}
      </optgroup>
    </select>
  );
}

export function FileName(props: { library: Library; label: string; onRename(name: string): void }) {
  const { name } = props.library.work.value;
  return (
    <input
      class="file-name"
      aria-label={props.label}
      value={name}
      spellcheck={false}
      onChange={({ currentTarget }) => props.onRename(currentTarget.value.trim() || name)}
    />
  );
}

/** Says whether the open file is saved and, if it is, offers to delete it. */
export function SaveState({ library, deleteLabel }: { library: Library; deleteLabel?: string }) {
  const { kind } = library.origin.value;
  const saved = library.isSafe.value ? "Saved" : "Not saved";
  return (
    <>
      <span class="muted">{{ saved, example: "Example", link: "From a link" }[kind]}</span>
      {kind === "saved" && (
        <button
          type="button"
          class="quiet"
          aria-label={deleteLabel}
          onClick={() => library.remove()}
        >
          Delete
        </button>
      )}
    </>
  );
}
