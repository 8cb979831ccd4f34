import type { MemoryMap } from "@scrapyard/cpu";
import type { StackConvention } from "@scrapyard/system";

/**
 * The index in memory of the stack's newest item, or of the one `depth` items older. It lies outside
 * memory where the stack has run off an end.
 */
export function stackIndex(
  memory: MemoryMap,
  { scale = 1, pointsAtFree, growsUp }: StackConvention,
  pointer: number,
  depth = 0,
): number {
  const older = depth + (pointsAtFree ? 1 : 0);
  return memory.indexOf((pointer * scale) & 0xffff) + (growsUp ? -older : older);
}
