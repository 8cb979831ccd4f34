import {
  assembleGame,
  Pacer,
  type Panel,
  PianoPongBoard,
  type Sources,
} from "@scrapyard/piano-pong";
import { probeBoard } from "../../look-inside/probe.ts";
import { FrameDiffer } from "./frame-differ.ts";
import { dispatchTo, type Message, type Reports, type Requests } from "./protocol.ts";

/** The running board is `pacer.board`. The page always begins with `start`. */
let pacer: Pacer;
let panel: Partial<Panel> = {};
let currentMatch = 0;
let differ: FrameDiffer;
let framesSent = 0;

function report(message: Message<Reports>, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

/** The program of changed sources, or undefined for the original game. */
function programOf(sources: Sources | undefined): PianoPongBoard["program"] | undefined {
  if (!sources) return undefined;
  const { program, diagnostics } = assembleGame(sources);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) {
    const message = `${error.file}:${error.line}: ${error.message}. This is the original game instead.`;
    report({ type: "problem", message });
  }
  return program;
}

self.onmessage = dispatchTo<Requests>({
  start({ match: { options, piece, sources }, matchNumber, startsAtOnce }) {
    const song = { piece, startsAtOnce, hasNextSong: true };
    pacer = new Pacer(new PianoPongBoard({ ...options, ...song, program: programOf(sources) }));
    pacer.board.setPanel(panel);
    pacer.board.runFrame();
    currentMatch = matchNumber;
    differ = new FrameDiffer();
    framesSent = 0;
  },
  panel(request) {
    panel = { ...panel, ...request.panel };
    pacer.board.setPanel(panel);
  },
  tick({ now }) {
    const { board } = pacer;
    pacer.advance(now);
    // A display may be quicker than the board.
    const patches = board.frames === framesSent ? [] : differ.patchesTo(board.pixels);
    framesSent = board.frames;
    const news = { status: board.status(), tones: board.takeTones(), patches };
    const buffers = patches.map(({ rgba }) => rgba.buffer);
    report({ type: "update", matchNumber: currentMatch, ...news }, buffers);
  },
  repaint() {
    differ = new FrameDiffer();
    report({ type: "picture", patches: differ.patchesTo(pacer.board.pixels) });
  },
  probe: ({ probe }) => report({ type: "reading", reading: probeBoard(pacer, probe) }),
  repeat: () => pacer.board.repeatPassage(),
  pause: () => pacer.pause(),
  midi: ({ bytes, timeStamp, side }) => pacer.sendMidi(bytes, timeStamp, side),
});
