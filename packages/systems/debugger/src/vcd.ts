import { WaveformRecorder } from "@scrapyard/system";
import type { DebugSession } from "./session.ts";

/**
 * A VCD file of at most `most` clocks: those that led to where the session is or, if it has not
 * run yet, those that lie ahead. The session is left as it was.
 */
export function recordVcd(session: DebugSession, most: number): { text: string; clocks: number } {
  const { position } = session;
  session.seek(position - most);
  const first = session.position;
  const last = position > first ? position : first + most;
  const chunks: string[] = [];
  const recorder = new WaveformRecorder(session.board.machine, (chunk) => chunks.push(chunk));
  while (session.position < last && !session.obstacle) {
    session.stepClock();
    recorder.recordClock();
  }
  recorder.end();
  const clocks = session.position - first;
  session.seek(position);
  return { text: chunks.join(""), clocks };
}
