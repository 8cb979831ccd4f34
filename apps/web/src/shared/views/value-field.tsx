import { useState } from "preact/hooks";
import { formatValue, parseValue, type Radix, WORD_CHARACTERS } from "./numbers.ts";

interface Props {
  readonly label: string;
  readonly value: number;
  readonly radix: Radix;
  readonly bits?: number;
  readonly changed?: boolean;
  readonly tabIndex?: number;
  /** Without it the value is only shown. */
  readonly onEdit?: ((value: number) => void) | undefined;
}

/** A live value that can be typed over. Enter or leaving it sets the value; Escape does not. */
export function ValueField({ label, value, radix, bits = 16, changed, tabIndex, onEdit }: Props) {
  const [draft, setDraft] = useState<string>();
  const commit = (input: HTMLInputElement, isLeaving: boolean): void => {
    if (draft === undefined) return;
    try {
      onEdit?.(parseValue(input.value, radix, 2 ** bits - 1));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      if (!isLeaving) {
        input.setCustomValidity(error.message);
        input.reportValidity();
        return;
      }
    }
    discard(input);
  };
  const discard = (input: HTMLInputElement): void => {
    input.setCustomValidity("");
    setDraft(undefined);
  };
  return (
    <input
      class={changed ? "value changed" : "value"}
      style={{
        "--characters":
          bits === 16 ? WORD_CHARACTERS[radix] : formatValue(2 ** bits - 1, radix, bits).length,
      }}
      aria-label={label}
      aria-description={changed ? "changed" : undefined}
      value={draft ?? formatValue(value, radix, bits)}
      readOnly={!onEdit}
      tabIndex={tabIndex ?? (onEdit ? 0 : -1)}
      autocomplete="off"
      spellcheck={false}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => {
        currentTarget.setCustomValidity("");
        setDraft(currentTarget.value);
      }}
      onBlur={({ currentTarget }) => commit(currentTarget, true)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Enter") commit(currentTarget, false);
        if (key === "Escape") discard(currentTarget);
      }}
    />
  );
}
