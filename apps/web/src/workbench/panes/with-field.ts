/** Runs `use` on a field's text, and shows a RangeError beside the field. */
export function withField<Result>(
  form: HTMLFormElement,
  name: string,
  use: (text: string) => Result,
): { value: Result } | undefined {
  const field = form.elements.namedItem(name) as HTMLInputElement;
  try {
    return { value: use(field.value.trim()) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    field.setCustomValidity(error.message);
    field.reportValidity();
    field.addEventListener("input", () => field.setCustomValidity(""), { once: true });
    return undefined;
  }
}
