/** A bar of a chart. `share` is its length, from 0 to 1. */
export function Bar({ share }: { share: number }) {
  return <span class="bar" style={{ width: `${100 * share}%` }} />;
}
