import type { Sources } from "@scrapyard/piano-pong";
import { setUpLookInside } from "../look-inside/button.ts";
import type { Match } from "./board/match.ts";
import { keepBestScores } from "./controls/best-scores.ts";
import { setUpLatency } from "./controls/latency.ts";
import { setUpMidiPanel } from "./controls/midi-panel.ts";
import { setUpNoteNames } from "./controls/note-names.ts";
import { OptionsForm } from "./controls/options-form.ts";
import { setUpSongOffers } from "./controls/song-offers.ts";
import { SongPicker } from "./controls/song-picker.ts";
import { setUpSplitPoint } from "./controls/split-point.ts";
import { pauseWithTab } from "./controls/tab-pause.ts";
import { setUpToolbar } from "./controls/toolbar.ts";
import { fetchCustomProgram } from "./custom-program.ts";
import { Game } from "./game.ts";
import { listenToAnyKey } from "./input/any-key.ts";
import { listenToTouch } from "./input/touch.ts";
import { keepForOffline } from "./offline/register.ts";
import { Records } from "./storage/records.ts";
import { openSettings } from "./storage/settings.ts";
import { Screen } from "./view/screen.ts";

const SEEDS = 0x10000;

const customProgram = await fetchCustomProgram();
const settings = openSettings();
const records = new Records();
const form = new OptionsForm(settings, (name) => {
  if (name === "backing") game.setBacking(form.choices.backing);
  else restart();
});
const songs = new SongPicker(form, records, restart);
const screen = new Screen(repaint);
const game = new Game(settings, chosenMatch(customProgram));

function chosenMatch(sources: Sources | undefined): Match {
  const { song: _, seed = Math.floor(Math.random() * SEEDS), ...options } = form.choices;
  return { options: { ...options, seed }, piece: songs.piece, songId: songs.recordId, sources };
}

async function repaint(): Promise<void> {
  screen.paint(await game.link.remote.picture());
}

function restart(startsAtOnce = false): void {
  game.start(chosenMatch(game.match.sources), startsAtOnce);
}

game.onUpdate.add(({ patches }) => screen.paint(patches));
keepBestScores(game, records);
pauseWithTab(game);
listenToTouch(game);
listenToAnyKey(game);
setUpToolbar(game, () => restart());
setUpSongOffers(game, form, songs);
setUpMidiPanel(game);
setUpNoteNames(game);
setUpSplitPoint(game);
setUpLatency(game);
setUpLookInside(game);
keepForOffline();
// Last, so that no early click or key finds the page deaf.
await screen.switchOn();
