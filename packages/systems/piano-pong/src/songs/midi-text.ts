/** Most Chinese is also well-formed Korean, so the usual names of parts are known by sight. */
const CHINESE_PART =
  /[钢鋼提风風]琴|旋律|音[轨軌]|伴奏|吉他|[左右]手|[贝貝][司斯]|弦[乐樂]|人[声聲]/;

/**
 * A MIDI file does not say how its text is encoded. These are tried in order, each with what a
 * word looks like when it is the right one. An accented Latin letter stands among plain ones, so
 * it never looks like a whole word of another script.
 */
const ENCODINGS: readonly [name: string, word: RegExp][] = [
  ["utf-8", /^/],
  ["gbk", CHINESE_PART],
  ["big5", CHINESE_PART],
  ["windows-1251", /^[А-ЯЁ]?[а-яё]{3,}$/],
  ["euc-kr", /^[가-힣]{2,}$/],
  ["shift_jis", /^[^｡-ﾟ]*[ぁ-ヿ][^｡-ﾟ]*$|^[一-龠]+$|^[ｦ-ﾟ]+[ｰﾞﾟ][ｦ-ﾟ]*$/],
  ["gbk", /^[一-龠]{2,}$/],
];
const WESTERN = "windows-1252";
const BYTE_ORDER_MARKS: Readonly<Record<number, string>> = {
  65534: "utf-16le",
  65279: "utf-16be",
};
/** More than any list of parts can show. */
const LONGEST_NAME_BYTES = 256;

/** Streaming drops a last letter that was cut in half, and avoids Node 20's Latin-1 shortcut. */
function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function guess(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS[(bytes[0] << 8) | bytes[1]];
  if (marked) return decode(bytes, marked);
  // The space shows up a last byte that only seems to begin a letter.
  const closed = bytes.length < LONGEST_NAME_BYTES ? Uint8Array.of(...bytes, 0x20) : bytes;
  for (const [encoding, word] of ENCODINGS) {
    const text = decode(closed, encoding);
    const words = text.split(/[\s\d\p{P}\p{Cc}]/u);
    if (!text.includes("\ufffd") && words.some((each) => word.test(each))) return text;
  }
  return decode(bytes, WESTERN);
}

/** A name from a MIDI file, in whichever of the common encodings it seems to be. */
export function decodeText(bytes: Uint8Array): string {
  return guess(bytes.subarray(0, LONGEST_NAME_BYTES))
    .replace(/\p{Cc}/gu, " ")
    .trim();
}
