import type { Sources } from "@scrapyard/piano-pong";
import { setUpLookInside } from "../look-inside/button.ts";
import type { Match } from "./board/protocol.ts";
import { setUpLatency } from "./controls/latency.ts";
import { setUpMidiPanel } from "./controls/midi-panel.ts";
import { OptionsForm } from "./controls/options-form.ts";
import { SongPicker } from "./controls/song-picker.ts";
import { setUpSplitPoint } from "./controls/split-point.ts";
import { pauseWithTab } from "./controls/tab-pause.ts";
import { setUpToolbar } from "./controls/toolbar.ts";
import { fetchCustomProgram } from "./custom-program.ts";
import { Game } from "./game.ts";
import { listenToAnyKey } from "./input/any-key.ts";
import { listenToTouch } from "./input/touch.ts";
import { keepForOffline } from "./offline/register.ts";
import { BestScores } from "./storage/best-scores.ts";
import { openSettings } from "./storage/settings.ts";
import { Screen } from "./view/screen.ts";

const SEEDS = 0x10000;

const settings = openSettings();
const form = new OptionsForm(settings, restart);
const songs = new SongPicker(form, restart);
const bestScores = new BestScores();
const screen = new Screen(() => game.link.send({ type: "repaint" }));
const game = new Game(settings, chosenMatch(await fetchCustomProgram()));

function chosenMatch(sources: Sources | undefined): Match {
  const { mode, players, speed, range, seed = Math.floor(Math.random() * SEEDS) } = form.choices;
  return { options: { mode, players, speed, range, seed }, melody: songs.song.melody, sources };
}

function restart(): void {
  game.start(chosenMatch(game.match.sources));
}

function pickRecord({ options, sources }: Match): void {
  bestScores.begin(options, songs.song.id, sources === undefined);
}

pickRecord(game.match);
game.onStart.add(pickRecord);
game.onUpdate.add(({ status, patches }) => {
  screen.paint(patches);
  bestScores.watch(status);
});
game.link.onPicture = (patches) => screen.paint(patches);
pauseWithTab(game);
listenToTouch(game);
listenToAnyKey(game);
setUpToolbar(game, restart);
setUpMidiPanel(game);
setUpSplitPoint(game);
setUpLatency(game);
setUpLookInside(game);
keepForOffline();
// Last, so that no early click or key finds the page deaf.
await screen.switchOn();
