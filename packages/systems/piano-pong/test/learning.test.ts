import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../../tools/build/seeded-random.ts";
import { BUILT_IN_SONGS, isBlackKey, keyAt, offerAt } from "../src/index.ts";
import { readScore } from "../src/songs/score.ts";
import { bench, started } from "./support/bench.ts";
import { keysOf, MASHING, perform } from "./support/pianists.ts";

const FRAME_MS = 16.8;
const songNamed = (name) => BUILT_IN_SONGS.find(({ id }) => id === name);
const SCALE = readScore(150, "C D E F G A B C' B A G F E D C D E F G C", "C:20");
const judged = ({ perfect, good, missed }) => perfect + good + missed;

/** Takes 600 ms over each key, from when its ball is in the zone, and gets one in five wrong. */
function playAsBeginner(setup) {
  const game = started({ mode: "song", ...setup });
  const roll = seededRandom(1);
  while (game.board.milliseconds < 300_000) {
    const status = game.status();
    if (status.phase === "over") return status;
    if (status.phase === "catch") {
      game.wait(600);
      game.tap(roll(5) === 0 ? status.note + 2 : status.note);
    }
    game.board.runFrame();
  }
  throw new Error("the song did not end in five minutes");
}

describe("a beginner", () => {
  test.each(BUILT_IN_SONGS)("finishes $title when it waits", (piece) => {
    const { winner, song } = playAsBeginner({ piece, wait: "on" });
    expect([winner, judged(song), song.missed]).toEqual(["left", piece.melody.length, 0]);
  });

  test("wins the first song at half tempo, and not at full", () => {
    expect([50, 100].map((tempo) => playAsBeginner({ tempo }).winner)).toEqual(["left", "right"]);
  });
});

test("there are twelve songs, each with a left hand that ends with it", () => {
  expect(BUILT_IN_SONGS).toHaveLength(12);
  for (const { id, melody, backing, beatSeconds } of BUILT_IN_SONGS) {
    const beatsApart = Math.abs(backing.at(-1).seconds - melody.at(-1).seconds) / beatSeconds;
    expect(beatsApart, id).toBeLessThan(2.01);
  }
});

describe("waiting", () => {
  test("holds the ball past any wrong key, for longer than the clock takes to wrap", () => {
    const game = started({ mode: "song", piece: SCALE, wait: "on" });
    game.wait(70_000);
    game.tap(62);
    expect(game.status()).toMatchObject({ phase: "catch", note: 60, song: { isWaiting: true } });
    expect(judged(game.status().song)).toBe(0);
    game.tap(60, { pressedAt: game.board.milliseconds - 300 });
    expect(game.status()).toMatchObject({ note: 62, song: { good: 1, isWaiting: false } });
  });

  test("costs a good player nothing, and gives a fist no win", () => {
    const setup = { piece: SCALE, wait: "on" };
    expect(perform(setup, keysOf(SCALE.melody)).song.score).toBe(100);
    expect(perform(setup, MASHING["an octave's keys on each note"](SCALE)).winner).toBe("right");
  });
});

test.each([25, 60, 150])("at tempo %i the count-in and the notes keep that pace", (tempo) => {
  const melody = [60, 62, 64].map((note, beat) => ({ note, seconds: beat * 0.6 }));
  const game = bench({ mode: "song", players: 0, tempo, piece: { melody, beatSeconds: 0.6 } });
  const times = [];
  while (game.status().phase !== "over") {
    game.board.runFrame();
    for (const _ of game.board.takeTones()) times.push(game.board.milliseconds);
  }
  const beat = 60_000 / tempo;
  const counted = Math.min(beat, 1200);
  const gaps = times.slice(1, 6).map((time, index) => time - times[index]);
  for (const [index, gap] of [counted, counted, counted, beat, beat].entries()) {
    expect(Math.abs(gaps[index] - gap)).toBeLessThan(FRAME_MS + 4);
  }
});

describe("the backing", () => {
  test("stays within a frame of ten minutes of melody, through tempo changes, rests and waits", () => {
    const melody = [];
    for (let seconds = 0, n = 0; seconds < 600; n++) {
      melody.push({ note: 72 + (n % 5), seconds });
      seconds += n % 300 === 299 ? 45 : 0.45 + 0.2 * Math.sin(n / 20);
    }
    const backing = melody.map(({ seconds }, n) => ({
      note: 36 + (n % 24),
      seconds,
      endSeconds: seconds + 0.26,
    }));
    const game = started({ mode: "song", piece: { melody, backing }, tempo: 130, wait: "on" });
    const { board } = game;
    const heard = [];
    const runUntil = (time) => {
      while (board.milliseconds + FRAME_MS < time) {
        board.runFrame();
        const tones = board.takeTones().filter(({ note }) => note < 60);
        heard.push(...tones.map((tone) => ({ ...tone, at: board.milliseconds })));
      }
    };
    // The player keeps strict time, a little ahead of the beat, but for a stumble now and then.
    let due = game.firstDue();
    for (const [n, { note, seconds }] of melody.entries()) {
      due += (Math.min(seconds - (melody[n - 1]?.seconds ?? 0), 30) * 1000) / 1.3;
      const stumbles = n % 50 === 49;
      runUntil(stumbles ? due + 2000 : due - 50);
      expect(heard.length).toBe(n);
      board.sendMidi([0x90, note, 90]);
      if (stumbles) due = board.milliseconds;
      runUntil(due + 70);
      expect(heard[n]).toMatchObject({ note: backing[n].note, seconds: 0.2 });
      // After a wait it can only answer the key, which takes the frame that the key falls in.
      expect(Math.abs(heard[n].at - due - (stumbles ? FRAME_MS : 0))).toBeLessThan(FRAME_MS + 1);
    }
    game.until({ phase: "over" });
    expect(game.status().accuracy).toBe(100);
  });

  test("can be turned off", () => {
    const bassNotes = (backing) => {
      const game = bench({ mode: "song", players: 0, piece: SCALE, backing });
      game.wait(3000);
      return game.board.takeTones().filter(({ note }) => note === 48);
    };
    expect([bassNotes("on").length, bassNotes("off").length]).toEqual([1, 0]);
  });

  test("can be turned off and on in mid-song, and comes back in step", () => {
    const piece = readScore(60, "C' C' C' C' C'", "C D E F G");
    const game = started({ mode: "song", piece, backing: "off" });
    const due = game.firstDue();
    for (const [beat, backing] of ["on", "off", "off", "on"].entries()) {
      game.board.setPanel({ backing });
      game.board.runUntil(due + beat * 1000 + 500);
    }
    const heard = game.board.takeTones().filter(({ seconds }) => seconds > 0.5);
    expect(heard.map(({ note }) => note)).toEqual([48, 53]);
  });

  test("plays the piece out, and no key starts another until it has", () => {
    const piece = readScore(60, "C", "C E G C'");
    const game = started({ mode: "song", piece });
    game.until({ phase: "over" });
    game.board.takeTones();
    game.wait(2400);
    game.tap(60);
    game.wait(3000);
    expect(game.board.takeTones().slice(-3)).toMatchObject([52, 55, 60].map((note) => ({ note })));
    expect(game.status().phase).toBe("over");
  });
});

describe("the result", () => {
  /** Plays the scale with each note so many milliseconds late, or not at all. */
  function play(game, lateness) {
    const due = game.firstDue();
    for (const [n, [at, note]] of keysOf(SCALE.melody).entries()) {
      if (lateness(n) === undefined) continue;
      game.board.runUntil(due + at + lateness(n));
      game.tap(note);
    }
    game.until({ phase: "over" });
    game.wait(1400);
    return game.status().song;
  }
  const start = (setup = {}) =>
    started({ mode: "song", piece: SCALE, hasNextSong: true, ...setup });
  const kinds = ({ offers }) => offers.map(({ kind }) => kind);

  test.each([
    [() => 0, { perfect: 20, good: 0, missed: 0, score: 100, stars: 3 }, ["next"]],
    [() => 150, { perfect: 0, good: 20, missed: 0, score: 50, stars: 2 }, ["next"]],
    [(n) => [0][n % 2], { perfect: 10, missed: 10, score: 50, stars: 1 }, ["slower", "repeat"]],
  ])("counts timing, and makes its offers (%#)", (lateness, counts, offers) => {
    const song = play(start(), lateness);
    expect(song).toMatchObject({ ...counts, progress: 100, isNewBest: true });
    expect(kinds(song)).toEqual(offers);
  });

  test("has its offers where a finger can find them", () => {
    const { offers } = play(start(), () => undefined);
    const found = [250, 310, 340].map((y) => offerAt(320, y, offers)?.kind);
    expect(found).toEqual([undefined, "slower", "repeat"]);
  });

  test("is a new best only above the host's record and the last run", () => {
    const game = start();
    game.board.setPanel({ bestScore: 50 });
    const isNewBest = [150, 0, 0].map((late) => {
      const song = play(game, () => late);
      game.tap(60);
      return song.isNewBest;
    });
    expect(isNewBest).toEqual([false, true, false]);
  });

  test("a key takes the slower tempo, or asks for the next song", () => {
    const poor = start();
    poor.tap(play(poor, () => undefined).offers[0].note - 24);
    expect(poor.status()).toMatchObject({ phase: "flight", song: { tempo: 75, missed: 0 } });
    const good = start();
    good.tap(play(good, () => 0).offers[0].note);
    expect(good.status()).toMatchObject({ phase: "over", song: { wantsNext: true } });
    bench({ mode: "song", startsAtOnce: true }).until({ phase: "flight" }, 0.1);
  });

  test("a key repeats the passage just missed, as a practice that sets no record", () => {
    const game = start();
    game.tap(play(game, (n) => (n === 8 || n === 10 ? undefined : 0)).offers[1].note);
    const notes = [];
    while (game.status().phase !== "over") {
      const { phase, note } = game.status();
      if (phase === "catch") game.tap(notes[notes.push(note) - 1]);
      game.board.runFrame();
    }
    expect(notes).toEqual(SCALE.melody.slice(5, 15).map(({ note }) => note));
    expect(game.status().song).toMatchObject({ isPractice: true, stars: 0, isNewBest: false });
  });

  test("the button goes back in mid-song, and plays on to the end", () => {
    const game = start();
    game.board.repeatPassage();
    game.wait(1000);
    expect(game.status().song).toMatchObject({ canRepeat: false, isPractice: false });
    game.wait(3000);
    game.board.repeatPassage();
    game.wait(200);
    expect(game.status()).toMatchObject({ note: 60, song: { isPractice: true, missed: 0 } });
    game.until({ phase: "over" });
    expect(game.status().song.missed).toBe(20);
  });
});

describe("the white range", () => {
  function inWhite(id) {
    const game = bench({ mode: "song", range: "white", players: 0, piece: songNamed(id) });
    game.until({ phase: "over" });
    const tones = game.board.takeTones();
    const notes = (isBacking) =>
      tones.filter((tone) => "seconds" in tone === isBacking).map(({ note }) => note);
    return { ...game.status().song, melody: notes(false), backing: notes(true).slice(3) };
  }

  test("transposes a tune that fits it, and its backing too", () => {
    const { melody, backing } = songNamed("minuet");
    const played = inWhite("minuet");
    expect(played).toMatchObject({ transposition: 5, notesChanged: false });
    expect(played.melody).toEqual(melody.map(({ note }) => note + 5));
    expect(played.backing[0]).toBe(backing[0].note + 5);
  });

  test("otherwise says that notes were changed", () => {
    const played = inWhite("fur-elise");
    expect(played).toMatchObject({ transposition: 0, notesChanged: true });
    expect(played.melody.some(isBlackKey)).toBe(false);
  });
});

test("on a court fitted to the tune, B to C is a step", () => {
  const game = bench({ mode: "song", piece: songNamed("fur-elise") });
  game.wait(50);
  const { court } = game.status().song;
  const upwards = Array.from({ length: 364 }, (_, n) => keyAt(70, 395 - n, "octave", court).row);
  const keys = upwards.filter((row, n) => row !== upwards[n - 1]);
  expect(keys).toEqual([0, 2, 4, 5, 7, 9, 11, 0, 2, 4, 5]);
});
