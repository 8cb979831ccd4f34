const ICONS = {
  Run: "M4 2l10 6-10 6z",
  Pause: "M3 2h4v12H3zM9 2h4v12H9z",
  Reset: "M8 2a6 6 0 1 1-5.9 7h2A4 4 0 1 0 8 4v2.5L3.5 3 8-.5z",
  "Run back": "M12 2L2 8l10 6z",
  "Go back": "M7 2v3h3a5 5 0 0 1 0 10H6v-2h4a3 3 0 0 0 0-6H7v3L1 6z",
  "Back line": "M7 8h2v7H7zM3 8l5-7 5 7z",
  "Step line": "M7 1h2v7H7zM3 8l5 7 5-7z",
  "Step over": "M1 9a7 7 0 0 1 12.3-3.6L16 3.5V10H9.5l2.2-3.3A5 5 0 0 0 3 9zM6 11h4v4H6z",
  "Step out": "M7 5h2v5H7zM3.5 6L8 0l4.5 6zM6 11h4v4H6z",
  "Back instruction": "M2 3h2v10H2zM10 3v10L4 8zM15 3v10L9 8z",
  "Back clock": "M3 3h2v10H3zM13 3v10L5 8z",
  "Step clock": "M11 3h2v10h-2zM3 3v10l8-5z",
  "Step instruction": "M12 3h2v10h-2zM6 3v10l6-5zM1 3v10l6-5z",
  "Step frame": "M1 2h14v12H1zM3 4v8h10V4zM6 5.5l5 2.5-5 2.5z",
} as const;

/** One of the commands that move a CPU through time. */
export interface Command {
  readonly name: keyof typeof ICONS;
  /** Whether its button shows only the icon. */
  readonly isTerse?: boolean | undefined;
  /** Its keyboard shortcut, as `aria-keyshortcuts` writes it. */
  readonly shortcut?: string;
  /** How the button looks. That lags behind the machine, so a click is passed on either way. */
  readonly enabled: boolean;
  /** Does nothing where there is nothing to do. */
  perform(): void;
}

export function Icon({ name }: { name: keyof typeof ICONS }) {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

/** A command's button. It can still hold the focus while it is off, so a keyboard keeps its place. */
function CommandButton({ command }: { command: Command }) {
  const { name, isTerse, shortcut, enabled, perform } = command;
  return (
    <button
      type="button"
      class={name === "Run" ? "command primary" : isTerse ? "command icon" : "command"}
      aria-disabled={!enabled}
      aria-keyshortcuts={shortcut}
      title={shortcut && `${name} (${shortcut})`}
      onClick={perform}
    >
      <Icon name={name} />
      {isTerse ? <span class="unseen">{name}</span> : name}
    </button>
  );
}

export function CommandButtons({ commands }: { commands: readonly Command[] }) {
  return (
    <>
      {commands.map((command) => (
        <CommandButton key={command.name} command={command} />
      ))}
    </>
  );
}
