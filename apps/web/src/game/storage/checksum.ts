const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** Tells contents apart (FNV-1a). The browser's own digests are missing on a plain HTTP page. */
export function checksum(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, FNV_PRIME), FNV_OFFSET) >>> 0;
}
