import type { Fragment, Range } from "@scrapyard/asm";

/** One way to write a jump. */
export interface JumpForm {
  readonly size: number;
  /** How far the target may lie from the address after it. The last form has no limit. */
  readonly reach?: Range;
  encode(distance: number, target: number): readonly number[];
}

/** A jump or a branch whose size depends on how far away its label is. */
export interface Jump {
  readonly fragment: Fragment;
  /** The forms that are still possible, shortest first. The first is the one in use. */
  readonly forms: JumpForm[];
  /** The label's address in the latest layout, if it is defined. */
  target(): number | undefined;
}

/** A jump with its addresses in the first layout, and its distance as it stands now. */
interface Span {
  readonly jump: Jump;
  readonly from: number;
  readonly to: number;
  /** The address of the next `.org`, where what its growth moves ends. */
  readonly fixedFrom: number;
  distance: number;
}

/** How far from a jump's first word a word can lie and still be spanned by a form with a limit. */
function longestSpan(jumps: readonly Jump[]): number {
  let longest = 0;
  for (const { forms } of jumps) {
    for (const { size, reach } of forms) {
      if (reach) longest = Math.max(longest, size + reach.max, -reach.min);
    }
  }
  return longest;
}

function fits({ jump, distance }: Span): boolean {
  const [{ reach }] = jump.forms;
  return !reach || (distance >= reach.min && distance <= reach.max);
}

/** Takes note that a jump has grown. Returns whether that stretches the span. */
function stretch(span: Span, { from: address, fixedFrom }: Span, words: number): boolean {
  if (Math.max(span.from, span.to) >= fixedFrom) return false;
  if (span.from < address && address < span.to) span.distance += words;
  else if (span.to <= address && address <= span.from) span.distance -= words;
  else return false;
  return true;
}

/**
 * Grows laid-out jumps until all reach. Growth only ever lengthens distances, so the outcome is the
 * same in whatever order jumps grow, and the same as laying everything out again and again. Here
 * a jump that grows tells only its neighbours, which keeps a chain reaction linear.
 *
 * `orgs` are the addresses of the `.org` lines. Growth before one may bring a label beyond it
 * nearer; that is ignored, so a jump across one may be longer than it need be, but never too short.
 */
export function relax(jumps: readonly Jump[], orgs: readonly number[] = []): void {
  let nextOrg = 0;
  const spans = jumps.flatMap((jump): Span[] => {
    const { address: from, size } = jump.fragment;
    const to = jump.target();
    while (orgs[nextOrg] <= from) nextOrg++;
    const fixedFrom = orgs[nextOrg] ?? Number.POSITIVE_INFINITY;
    return to === undefined ? [] : [{ jump, from, to, fixedFrom, distance: to - (from + size) }];
  });
  const neighbourhood = longestSpan(jumps);
  const doubtful = [...spans.keys()];
  for (let index = doubtful.pop(); index !== undefined; index = doubtful.pop()) {
    const { jump, from } = spans[index];
    if (fits(spans[index])) continue;
    jump.forms.shift();
    const words = jump.forms[0].size - jump.fragment.size;
    jump.fragment.size += words;

    let near = index;
    while (near > 0 && from - spans[near - 1].from <= neighbourhood) near--;
    for (; near < spans.length && spans[near].from - from <= neighbourhood; near++) {
      if (stretch(spans[near], spans[index], words) && !fits(spans[near])) doubtful.push(near);
    }
    doubtful.push(index);
  }
}
